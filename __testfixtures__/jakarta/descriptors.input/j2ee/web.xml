<web-app version='2.4' xmlns='http://java.sun.com/xml/ns/j2ee' xmlns:web='http://java.sun.com/xml/ns/j2ee/web-app_2_4.xsd'/>
