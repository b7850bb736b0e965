package shop

class Export {
    def typed(Entity entity) { entity.fields[2] + entity.getFields().get(2) }
    def untyped(entity) { entity.fields[1] }
}
