module shop {
    requires java.sql;
    requires java.transaction.xa;
    requires transitive jakarta.persistence;
    requires static jakarta.inject;
    requires jakarta.xml.bind;

    opens shop.model to jakarta.xml.bind, shop.web;
    provides jakarta.ws.rs.ext.RuntimeDelegate with shop.Delegate;
}
