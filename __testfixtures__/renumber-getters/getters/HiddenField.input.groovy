class HiddenField {
    private keys = ['width']
    public int depth = 3

    def getWidth() { keys[0] }
}
