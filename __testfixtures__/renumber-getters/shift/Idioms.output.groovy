def lookup() {
    def row = [200: 'ok']
    row[200]
}

def parse(row) {
    def (id, town) = row
    println row.first() + row.name + row.join(',')
    println row.drop(1)
    println row.collect { it.trim() }[1]
    if (row.size() >= 2) println row[2]
}
