@Grab('com.sun.mail:jakarta.mail:2.0.1')
@Grab(group = 'javax.servlet', module = 'servlet-api', version = '2.5')
import jakarta.mail.Session
import jakarta.mail.internet.MimeMessage as Mail
import javax.swing.JFrame

def type = jakarta.mail.Message.RecipientType.TO
def javax = [mail: [Host: 'localhost']]
println "${javax.mail.Host} ${request['jakarta.servlet.forward.request_uri']}"
