@javax.xml.bind.annotation.XmlRootElement class Item { }
