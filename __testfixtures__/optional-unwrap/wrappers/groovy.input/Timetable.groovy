class Timetable {
    Optional<String> lookUp(String stop) { Optional.ofNullable(stop).filter { !it.blank } }

    String departure(String stop) {
        def found = lookUp(stop)
        found.present ? found.get() : null
    }

    String getFirst() { lookUp('first').orElse(null) }
}
