class Display {
    Timetable timetable = new Timetable()

    def safe(String stop, boolean wired) {
        Timetable source = wired ? timetable : null
        source?.lookUp(stop)?.orElse(null)
    }

    def command(String stop) {
        def time = timetable.lookUp(stop).orElse(null)
        "$time ${timetable.first} ${timetable.lookUp('first').orElse(null)}"
    }
}
