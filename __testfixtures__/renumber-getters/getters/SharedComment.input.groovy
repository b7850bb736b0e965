def cols = [
    'item', 'price', // 0
    'tax', 'total', // 2
]
