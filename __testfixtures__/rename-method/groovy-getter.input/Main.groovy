class Pupil extends Person {
    String shout() { name.toUpperCase() }

    String tag(String label) { "$label $name" }
}

Person person = new Pupil()
println person.name + person.getName() + "$person.name"
println new Pupil().shout() + new Pupil().tag('a') + new File('b').name
