cols = [
    'item', // 0
    'unit', // 1
    'price', // 2
]
def getUnit() { cols[1] }
println cols[2]
