<orm:entity-mappings xmlns:orm="https://jakarta.ee/xml/ns/persistence/orm" version="3.0"/>
