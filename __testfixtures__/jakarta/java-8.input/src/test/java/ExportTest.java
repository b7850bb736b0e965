class ExportTest { javax.xml.soap.MessageFactory factory; }
