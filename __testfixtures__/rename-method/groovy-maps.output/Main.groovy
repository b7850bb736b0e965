class Note {
    String stored
    void setBody(String value) { stored = value }
}
def made = new Note([body: 'a'])
def cast = [body: 'b'] as Note
Note declared = [body: 'c']
Map plain = [text: 'd']
println([made.stored, cast.stored, declared.stored, plain])
