class PageTest { jakarta.servlet.Filter filter; }
