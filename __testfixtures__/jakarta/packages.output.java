package shop;

import static jakarta.persistence.GenerationType.IDENTITY;
import static jakarta.ws.rs.core.MediaType.*;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.security.RolesAllowed;
import jakarta.security.auth.message.AuthStatus;
import jakarta.servlet.http.*;
import jakarta.transaction.*;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.IOException;
import javax.annotation.Nullable;
import javax.annotation.concurrent.ThreadSafe;
import javax.annotation.processing.Generated;
import javax.cache.Cache;
import javax.security.auth.Subject;
import javax.sql.DataSource;
import javax.transaction.xa.XAResource;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.rpc.Stub;

/**
 * Serves a {@link jakarta.servlet.ServletRequest} from a {@link javax.sql.DataSource}.
 *
 * @see jakarta.servlet.Filter#init(jakarta.servlet.FilterConfig)
 */
class Cart extends HttpServlet {
    // A comment on javax.servlet.Filter stays.
    @jakarta.inject.Inject
    @javax.annotation.Nonnull
    jakarta.inject.Provider<javax.naming.Context> context;

    Object type = jakarta.ws.rs.core.Response.Status.OK;
}
