sql.eachRow('select id, mail, town from users') { row ->
    println "${row[0]} ${row[1]} ${row.getAt(2)} ${row[-1]} ${row['mail']}"
    store row[1..2]
    println row[1]
    row.highlight(2)
}
