import javax.servlet.*;

class Bridge {
    void accept(ServletRequest request) { }
    void accept(jakarta.servlet.ServletRequest request) { }
}
