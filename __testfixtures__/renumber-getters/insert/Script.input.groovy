hosts = ['alpha', 'gamma'] as String[]

def getAlpha() { hosts[0] }

println hosts[1I]
