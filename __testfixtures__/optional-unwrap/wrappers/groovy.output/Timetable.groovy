class Timetable {
    Optional<String> lookUp(String stop) { Optional.ofNullable(stop).filter { !it.blank } }

    String getFirst() { lookUp('first').orElse(null) }
}
