class ExportTest { jakarta.xml.soap.MessageFactory factory; }
