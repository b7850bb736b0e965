import java.net.URI;
import java.net.URL;
import java.util.Locale;

class Addresses {
    Locale dutch = Locale.of("nl");

    Object[] all(URL base) throws Exception {
        return new Object[] {
            URI.create("https://example.org:8443/a%20b?q=1#top").toURL().getHost(),
            URI.create("jar:file:/lib/a.jar!/").toURL(),
            new URL("https://example.org/{id}"),
            new URL("https://example.org/100%"),
            new URL(base, "next"),
        };
    }
}
