<web-app version='5.0' xmlns='https://jakarta.ee/xml/ns/jakartaee' metadata-complete='true'/>
