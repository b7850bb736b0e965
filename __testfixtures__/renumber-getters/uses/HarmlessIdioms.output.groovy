class HarmlessIdioms {
    private static final zones = ['north', 'south', 'east', 'west']

    def has(zone) { zones && zone in zones && zones.any { it == zone } }
    def text() { "all of $zones: " + zones*.toUpperCase().join(', ') + zones.collect { it[0] }.join() }
    def byLength() { zones.groupBy { it.size() } }
    def show() { zones.each { println it } }
    def numbered() { zones.eachWithIndex { zone, n -> println "${n + 1}. $zone" } }
    def sorted() { println zones.toSorted() }
    def others() { (zones - 'north').every { it } }
    def unordered() { zones as Set }
    def counted() { for (n in 0..<zones.size()) println zones[n] }
}
