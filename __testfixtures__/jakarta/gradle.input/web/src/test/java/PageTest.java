class PageTest { javax.servlet.Filter filter; }
