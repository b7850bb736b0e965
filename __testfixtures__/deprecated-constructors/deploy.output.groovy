import java.lang.Long as Count

def limit = Integer.valueOf('3')
def half = Float.valueOf((float) (limit / 2d))
println "of ${Count.valueOf("$limit")}"
assert limit == 3

// TODO: Short(String) is deprecated for removal: use Short.valueOf
def token = new Short('1')
assert !token.is(limit.shortValue())

// TODO: Double(...) is deprecated for removal: use Double.valueOf
def parse(text) { new Double(text) }

// TODO: Date(String) is deprecated: use java.time, and Date.from(Instant) where a Date is needed
sh """
    echo ${new Date('1 Jan 2020')}
"""
