package shop;

import static javax.persistence.GenerationType.IDENTITY;
import static javax.ws.rs.core.MediaType.*;

import java.io.IOException;
import javax.annotation.Nullable;
import javax.annotation.PostConstruct;
import javax.annotation.concurrent.ThreadSafe;
import javax.annotation.processing.Generated;
import javax.annotation.security.RolesAllowed;
import javax.cache.Cache;
import javax.security.auth.Subject;
import javax.security.auth.message.AuthStatus;
import javax.servlet.http.*;
import javax.sql.DataSource;
import javax.transaction.*;
import javax.transaction.xa.XAResource;
import javax.xml.XMLConstants;
import javax.xml.bind.annotation.XmlRootElement;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.rpc.Stub;

/**
 * Serves a {@link javax.servlet.ServletRequest} from a {@link javax.sql.DataSource}.
 *
 * @see javax.servlet.Filter#init(javax.servlet.FilterConfig)
 */
class Cart extends HttpServlet {
    // A comment on javax.servlet.Filter stays.
    @javax.inject.Inject
    @javax.annotation.Nonnull
    javax.inject.Provider<javax.naming.Context> context;

    Object type = javax.ws.rs.core.Response.Status.OK;
}
