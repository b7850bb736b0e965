package base

import groovy.beans.Bindable

class Model {
    @Bindable String id
}
