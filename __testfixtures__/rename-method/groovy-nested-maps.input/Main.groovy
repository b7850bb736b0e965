class Note {
    String stored
    void setText(String value) { stored = value }
}
class Draft extends Note {
    Draft(options) { stored = options.text }
}
class Folder {
    Note first
}
def folder = new Folder(first: [text: 'a'])
Draft draft = [text: 'b']
println([folder.first.stored, draft.stored])
