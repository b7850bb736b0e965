import java.util.concurrent.CopyOnWriteArrayList
import java.util.concurrent.CopyOnWriteArrayList as Store

CopyOnWriteArrayList<String> names = new CopyOnWriteArrayList<>(['a'])
def kinds = [Vector: CopyOnWriteArrayList, full: java.util.concurrent.CopyOnWriteArrayList.class, alias: Store]
def copy = ['b'] as CopyOnWriteArrayList
def make = CopyOnWriteArrayList::new
println "${names instanceof CopyOnWriteArrayList} ${CopyOnWriteArrayList.isInstance(copy)} ${kinds.Vector == Store} ${make().size()}"
switch (names) {
    case CopyOnWriteArrayList: println 'matched'
}
