import javax.inject.Inject;

abstract class Stamp {
    @Inject Stamp() { }
}
