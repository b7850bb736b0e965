@javax.inject.Named class Stamp { }
