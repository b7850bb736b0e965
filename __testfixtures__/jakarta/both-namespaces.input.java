import javax.annotation.PostConstruct;

class Service {
    static final String[] MARKERS = { "javax.inject.Named", "jakarta.inject.Named" };

    @javax.inject.Inject
    @jakarta.inject.Inject
    Object clock;

    @PostConstruct void start() { }
}
