sql.eachRow('select id, mail, town from users') { row ->
    println "${row[0]} ${row[2]} ${row.getAt(3)} ${row[-1]} ${row['mail']}"
    store row[2..3]
    println row[1]
    row.highlight(2)
}
