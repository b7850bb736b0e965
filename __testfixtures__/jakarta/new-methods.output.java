import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;

class Silent extends HttpServletResponseWrapper {
    Silent(HttpServletResponse response) { super(response); }

    public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() {
            public void write(int b) { }
        };
    }
}
