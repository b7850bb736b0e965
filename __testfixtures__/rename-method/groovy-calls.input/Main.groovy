def host = new Host()
println host.greet('Ann')
println host?.'greet'('Bo', '?')
println "${host.greet 'Cy'}"
List<Host> hosts = [host]
println hosts*.greet('Di')
def pointer = host.&greet
println pointer('Ed')
println host.all(['Flo'])
println new Parrot().greet('Gus')
