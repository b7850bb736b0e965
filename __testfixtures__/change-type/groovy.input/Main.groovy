import java.util.Vector as Store

Vector<String> names = new Vector<>(['a'])
def kinds = [Vector: Vector, full: java.util.Vector.class, alias: Store]
def copy = ['b'] as Vector
def make = Vector::new
println "${names instanceof Vector} ${Vector.isInstance(copy)} ${kinds.Vector == Store} ${make().size()}"
switch (names) {
    case Vector: println 'matched'
}
