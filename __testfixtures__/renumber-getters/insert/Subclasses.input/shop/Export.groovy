package shop

class Export {
    def typed(Entity entity) { entity.fields[1] + entity.getFields().get(1) }
    def untyped(entity) { entity.fields[1] }
}
