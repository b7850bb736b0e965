import groovy.beans.Bindable
import groovy.transform.ToString

@ToString(includeFields = true)
class Label {
    @Bindable String text
}
