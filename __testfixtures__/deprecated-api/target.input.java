import java.util.Date;
import javax.xml.bind.DatatypeConverter;
import sun.misc.BASE64Encoder;
import sun.misc.Unsafe;

class Target {
    void run(Thread thread) {
        DatatypeConverter.printHexBinary(new byte[0]);
        new BASE64Encoder();
        thread.getId();
        thread.suspend();
        thread.stop();
        new Date().getYear();
        new java.net.URL("a");
        new StringBuilder().length();
    }

    @SuppressWarnings("deprecation") void quiet(Thread thread) { thread.getId(); thread.destroy(); }
    @Override protected void finalize() { }
}
