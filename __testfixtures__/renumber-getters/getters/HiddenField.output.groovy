class HiddenField {
    private keys = ['width', 'depth']
    public int depth = 3

    def getWidth() { keys[0] }
}
