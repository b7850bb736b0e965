class Use {
    def shown(Object value) { Old.show(value) }
    def ofVariable(String text) { Old.ofText(text) }
    def ofLiteral() { Old.kind('a') }
}
