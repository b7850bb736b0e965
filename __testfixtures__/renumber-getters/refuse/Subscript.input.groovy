class Pen {
    private keys = ['tip', 'colour']
    def getColour() { keys[1] }
}
println new Pen()['colour']
