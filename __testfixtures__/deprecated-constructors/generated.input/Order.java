@lombok.AllArgsConstructor(onConstructor_ = @Deprecated)
class Order { int id; }
