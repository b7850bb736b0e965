import javax.annotation.*;

class Pool {
    enum Priority { LOW }
    @CheckForNull Priority priority;
}
