class Note {
    String stored
    void setText(String value) { stored = value }
}
def made = new Note([text: 'a'])
def cast = [text: 'b'] as Note
Note declared = [text: 'c']
Map plain = [text: 'd']
println([made.stored, cast.stored, declared.stored, plain])
