module shop {
    requires java.sql;
    requires java.transaction.xa;
    requires transitive java.persistence;
    requires static javax.inject;
    requires java.xml.bind;

    opens shop.model to java.xml.bind, shop.web;
    provides javax.ws.rs.ext.RuntimeDelegate with shop.Delegate;
}
