class Fresh { jakarta.ws.rs.core.Response response; }
