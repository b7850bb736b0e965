def keys = ['tip', 'colour']
println args[keys.indexOf('colour')]
