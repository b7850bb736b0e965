<orm:entity-mappings xmlns:orm="http://java.sun.com/xml/ns/persistence/orm" version="1.0"/>
