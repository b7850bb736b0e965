hosts = ['alpha', 'beta', 'gamma'] as String[]

def getAlpha() { hosts[0] }

def getBeta() { hosts[1] }

println hosts[2I]
