// jvmshift-ignore-file
class Old { javax.ws.rs.core.Response response; }
