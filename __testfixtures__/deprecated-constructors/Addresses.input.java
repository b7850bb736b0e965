import java.net.URL;
import java.util.Locale;

class Addresses {
    Locale dutch = new Locale("nl");

    Object[] all(URL base) throws Exception {
        return new Object[] {
            new URL("https://example.org:8443/a%20b?q=1#top").getHost(),
            new URL("jar:file:/lib/a.jar!/"),
            new URL("https://example.org/{id}"),
            new URL("https://example.org/100%"),
            new URL(base, "next"),
        };
    }
}
