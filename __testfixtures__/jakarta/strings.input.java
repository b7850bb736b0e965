class Settings {
    String url = "javax.persistence.jdbc.url";
    String action = "javax.persistence.schema-generation.database.action";
    String ofSpring = "spring.jpa.properties.javax.persistence.validation.mode";
    String status = "javax.servlet.error.status_code";
    String message = "{javax.validation.constraints.NotNull.message}";
    String flag = "-Djavax.xml.bind.JAXBContextFactory=org.example.Factory";
    String loaded = "javax.jms.Queue";
    String version = "javax.persistence.Version";
    String major = "javax.persistence.database-major-version";
    String batchlet = "javax.batch.api.Batchlet";
    String binary = "javax/servlet/Filter";
    String resources = "/javax.faces.resource/*";

    String trustStore = "javax.net.ssl.trustStore";
    String dtd = "javax.xml.accessExternalDTD";
    String subject = "javax.security.auth.useSubjectCredsOnly";
    String nullable = "javax.annotation.Nullable";
    String xa = "javax.transaction.xa.XAResource";
    String artifact = "javax.servlet:javax.servlet-api:4.0.1";
    String shaded = "org.example.shaded.javax.inject.Inject";
    String orbit = "org.eclipse.jetty.orbit:javax.mail.glassfish:1.4.1";
    String property = "${javax.servlet.api.version}";
    String page = "https://docs.oracle.com/javaee/7/api/javax/servlet/Filter.html";

    String prefix = "javax.servlet";
    String pattern = "javax\\.servlet\\..*";
    String descriptor = "(Ljavax/servlet/Filter;)V";
    String mapper = "com.sun.xml.bind.namespacePrefixMapper";
    String namespace = "http://java.sun.com/xml/ns/persistence";
}
