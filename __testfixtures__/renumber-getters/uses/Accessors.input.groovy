interface Timed { List getSlots() }

class Day implements Timed {
    List slots = ['dawn', 'dusk']
}

class Holiday extends Day {
    List getSlots() { ['brunch', 'dinner'] }
}

class Planner {
    def typed(Day day) { day.getSlots()[1] }
    def untyped(day) { day.getSlots().take(2) }
    def quoted(Day day) { day['slots'][1] }
    def pointer(Day day) { day.&getSlots }
    def reference(List<Day> days) { days.stream().map(Day::getSlots) }
    void replace(Day day) { day.setSlots(['a', 'b']) }
}
