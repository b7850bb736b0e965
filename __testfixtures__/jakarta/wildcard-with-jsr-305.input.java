import javax.annotation.*;

class Pool {
    @Nullable Object source;
    @PostConstruct void open() { }
    @PreDestroy void close() { }
}
