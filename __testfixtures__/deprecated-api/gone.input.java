import java.util.jar.Pack200;
import org.acme.Missing;

class Gone { Missing missing; }
