class Page { @jakarta.inject.Inject jakarta.servlet.Filter filter; jakarta.mail.Session session; }
