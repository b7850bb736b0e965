<web-app version='5.0' xmlns='https://jakarta.ee/xml/ns/jakartaee' xmlns:web='https://jakarta.ee/xml/ns/jakartaee/web-app_5_0.xsd' metadata-complete='true'/>
