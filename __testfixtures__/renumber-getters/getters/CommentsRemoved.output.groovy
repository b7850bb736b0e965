cols = [
    'item', // 0
    'price', // 1
]
println cols[1]
