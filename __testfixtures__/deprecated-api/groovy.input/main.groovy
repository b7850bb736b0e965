import java.util.Observable as Subject

class Cart {
    @Deprecated int total
}

def date = new Date(year: 99)
println date.year
date.month = 1
println new Cart().total
Subject subject = null
[date].each { unknown -> println date.getDay() }

Text text = new Text('abcdef')
println text?.size()
println text.head(2)
println text?.head(2)
println Text.pause(5)
println Text.twice(2)
println 1.25.setScale(1, BigDecimal.ROUND_HALF_UP)
