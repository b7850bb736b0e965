import javax.servlet.ServletOutputStream;
import javax.servlet.http.HttpServletResponse;
import javax.servlet.http.HttpServletResponseWrapper;

class Silent extends HttpServletResponseWrapper {
    Silent(HttpServletResponse response) { super(response); }

    public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() {
            public void write(int b) { }
        };
    }
}
