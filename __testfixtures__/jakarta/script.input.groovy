@Grab('javax.mail:mail:1.4.7')
@Grab(group = 'javax.servlet', module = 'servlet-api', version = '2.5')
import javax.mail.Session
import javax.mail.internet.MimeMessage as Mail
import javax.swing.JFrame

def type = javax.mail.Message.RecipientType.TO
def javax = [mail: [Host: 'localhost']]
println "${javax.mail.Host} ${request['javax.servlet.forward.request_uri']}"
