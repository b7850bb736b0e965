def keys = ['tip', 'colour']
println keys.take(2)
