package depot;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;

public class Yard implements Supplier<String> {
    public Optional<String> find(String name) { return Optional.ofNullable(name); }
    public Optional<String> pair(String from, String to) { return Optional.of(from + to); }
    public Optional<String> show(Object any) { return Optional.of("object"); }
    public Optional<String> show(String text) { return Optional.of("text"); }
    private Optional<String> hidden(String name) { return find(name); }

    public String get() { return find("first").orElse(null); }
    public String overridden(String name) { return find(name).orElse(null); }
    public String promised(String name) { return find(name).orElse(null); }
    public String referenced(String name) { return find(name).orElse(null); }
    public String linked(String name) { return find(name).orElse(null); }
    public String uncalled(String name) { return find(name).orElse(null); }
    public String secret(String name) { return hidden(name).orElse(null); }
    public String swapped(String to, String from) { return pair(from, to).orElse(null); }
    public String shown(Object any) { return show(any).orElse(null); }
    public String shielded(String name) { return find(name).orElse(null); }
    public Object widened(String name) { return find(name).orElse(null); }
    public String declaring(String name) throws IOException { return find(name).orElse(null); }
    public synchronized String locked(String name) { return find(name).orElse(null); }
    public String trimming(String name) { return find(name.trim()).orElse(null); }
}
