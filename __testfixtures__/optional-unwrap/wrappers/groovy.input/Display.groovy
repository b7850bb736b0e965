class Display {
    Timetable timetable = new Timetable()

    def safe(String stop, boolean wired) {
        Timetable source = wired ? timetable : null
        source?.departure(stop)
    }

    def command(String stop) {
        def time = timetable.departure stop
        "$time ${timetable.first} ${timetable.getFirst()}"
    }
}
