class Page { @javax.inject.Inject javax.servlet.Filter filter; javax.mail.Session session; javax.json.Json json; }
