import java.lang.Long as Count

def limit = new Integer('3')
def half = new Float(limit / 2d)
println "of ${new Count("$limit")}"
assert limit == 3

def token = new Short('1')
assert !token.is(limit.shortValue())

def parse(text) { new Double(text) }

sh """
    echo ${new Date('1 Jan 2020')}
"""
