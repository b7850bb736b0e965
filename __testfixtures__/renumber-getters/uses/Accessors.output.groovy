interface Timed { List getSlots() }

class Day implements Timed {
    List slots = ['dawn', 'noon', 'dusk']
}

class Holiday extends Day {
    List getSlots() { ['brunch', 'dinner'] }
}

class Planner {
    def typed(Day day) { day.getSlots()[2] }
    def untyped(day) { day.getSlots().take(2) }
    def quoted(Day day) { day['slots'][2] }
    def pointer(Day day) { day.&getSlots }
    def reference(List<Day> days) { days.stream().map(Day::getSlots) }
    void replace(Day day) { day.setSlots(['a', 'b']) }
}
