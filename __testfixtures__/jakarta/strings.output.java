class Settings {
    String url = "jakarta.persistence.jdbc.url";
    String action = "jakarta.persistence.schema-generation.database.action";
    String ofSpring = "spring.jpa.properties.jakarta.persistence.validation.mode";
    String status = "jakarta.servlet.error.status_code";
    String message = "{jakarta.validation.constraints.NotNull.message}";
    String flag = "-Djakarta.xml.bind.JAXBContextFactory=org.example.Factory";
    String loaded = "jakarta.jms.Queue";
    String version = "jakarta.persistence.Version";
    String major = "jakarta.persistence.database-major-version";
    String batchlet = "jakarta.batch.api.Batchlet";
    String binary = "jakarta/servlet/Filter";
    String resources = "/jakarta.faces.resource/*";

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
