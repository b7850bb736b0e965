class Page { @jakarta.inject.Inject jakarta.servlet.Filter filter; jakarta.mail.Session session; jakarta.json.Json json; }
