import groovy.transform.SelfType
import spock.lang.*

@SelfType(Specification)
trait Stocked {
    def stock = 1
    def fill(count = 1) { }
}

abstract class BaseSpec extends Specification {
    def 'opens'() {
        expect: true
    }
}

@Title('The shop')
@Narrative('It sells things.')
class ShopSpec extends BaseSpec implements Stocked {
    @Ignore('too slow')
    def 'sells'() {
        given: 'a till'
        def till = []
        when:
        till << price
        then:
        till.size() == 1
        and:
        till[0] == price
        cleanup:
        till.clear()
        where:
        price | tax
        1     | 2
        count << [1]
        total = price + tax
    }

    @IgnoreIf({ os.windows })
    def 'closes'() {
        setup: def open = false
        expect: !open
    }

    @PendingFeature
    def 'delivers'() {
        expect: false
    }
}

@Ignore
class LostSpec extends MissingSpec {
    def 'waits'() {
        expect: true
    }
}
