class Export { javax.xml.bind.JAXBContext context; javax.activation.DataHandler data; }
