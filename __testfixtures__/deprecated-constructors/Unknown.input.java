import java.util.Date;
import org.absent.Settings;

class Unknown {
    Object either = new Date(Settings.start());
    Object inevitable = new Float(Settings.size());
    Object missing = new Settings(1);
    Object obscured(String Long) { return new Long(1); }
}
