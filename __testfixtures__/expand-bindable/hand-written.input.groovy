import groovy.beans.Bindable as Bound

@Bound
@groovy.beans.Vetoable
class Dial {
  int level
  String unit

  void setLevel(int level) {
    this.level = Math.min(level, 11)
  }
}
