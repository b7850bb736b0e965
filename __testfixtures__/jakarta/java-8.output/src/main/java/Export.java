class Export { jakarta.xml.bind.JAXBContext context; jakarta.activation.DataHandler data; }
