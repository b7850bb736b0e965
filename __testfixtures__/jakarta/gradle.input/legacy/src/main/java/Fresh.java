class Fresh { javax.ws.rs.core.Response response; }
