class Pupil extends Person {
    String shout() { label.toUpperCase() }

    String tag(String label) { "$label ${getLabel()}" }
}

Person person = new Pupil()
println person.label + person.getLabel() + "$person.label"
println new Pupil().shout() + new Pupil().tag('a') + new File('b').name
