def cols = [
    'item', 'unit', 'price', // 0
    'tax', 'total', // 2
]
