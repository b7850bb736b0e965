def cols = [
    'item', // 0
    'unit', // 1
    'price', // 2
]
println cols[2]
