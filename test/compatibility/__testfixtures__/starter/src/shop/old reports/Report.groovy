def day = new Date('1 Jan 2020')
Optional<String> title = Optional.empty()
println(title.isPresent() ? title.get() : null)
