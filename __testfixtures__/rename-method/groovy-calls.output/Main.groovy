def host = new Host()
println host.welcome('Ann')
println host?.'welcome'('Bo', '?')
println "${host.welcome 'Cy'}"
List<Host> hosts = [host]
println hosts*.welcome('Di')
def pointer = host.&welcome
println pointer('Ed')
println host.all(['Flo'])
println new Parrot().greet('Gus')
