import groovy.transform.CompileStatic
import groovy.transform.builder.Builder
import groovy.util.logging.Log

@Builder
@CompileStatic
class Item {
    String name
    BigDecimal price
}

@CompileStatic
class Receipt {
    @Delegate(interfaces = false, includes = ['add', 'isEmpty'])
    List<String> lines = []

    void note(String text) { lines.add(text.trim()) }
}

@Log
@Singleton
@CompileStatic
class Shop {
    List<Item> items = []
    Map<String, Integer> stock = [:]

    String describe(Object value) { value.toString() }

    String describe(File file) { file.name }

    void print(@DelegatesTo(value = Receipt, strategy = Closure.DELEGATE_FIRST) Closure content) {
        new Receipt().with(content)
    }

    void load(File file) {
        file.eachLine { line, number ->
            def parts = line.tokenize(',')
            items.add(Item.builder().name(parts.first()).price(parts.last().toBigDecimal()).build())
            log.fine(number.toString())
        }
    }

    List<String> report(Object source, boolean all) {
        def chosen = items.findAll { it.price.signum() > 0 }
        if (all) chosen = items
        stock.each { name, count -> log.info(name.capitalize() + count.abs()) }
        if (source instanceof File) log.info(describe(source) + source.text.readLines().size())
        print {
            note(Shop.instance.items.first().name)
            add('total')
        }
        chosen.sort { it.name }.collect { it.name.padRight(20) }.take(10)
    }
}
