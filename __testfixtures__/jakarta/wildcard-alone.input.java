import javax.annotation.*;

class Pool {
    @Resource(authenticationType = Resource.AuthenticationType.CONTAINER) Object source;
    @PreDestroy void close() { }
}
