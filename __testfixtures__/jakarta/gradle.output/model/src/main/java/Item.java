@jakarta.xml.bind.annotation.XmlRootElement class Item { }
