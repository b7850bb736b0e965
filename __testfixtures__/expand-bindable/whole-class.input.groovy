import groovy.beans.*
import groovy.transform.CompileStatic
import groovy.transform.PackageScope

@Bindable
@CompileStatic
class Point
{
	static int created;
	final String id = "p";
	private int secret;
	@Lazy String label = "point";
	@PackageScope int internal;
	int xAxis;
	@Vetoable List<String> value;
}
