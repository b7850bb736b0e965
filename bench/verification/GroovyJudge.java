import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.codehaus.groovy.control.CompilationFailedException;
import org.codehaus.groovy.control.CompilationUnit;
import org.codehaus.groovy.control.Phases;

/** Each line of the input holds the files of one program, parted by tabs, and each line of the output its errors. */
public class GroovyJudge {
    public static void main(String[] unused) throws Exception {
        var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line; (line = input.readLine()) != null; ) {
            var unit = new CompilationUnit();
            for (String path : line.split("\t")) unit.addSource(new File(path));
            try {
                unit.compile(Phases.CLASS_GENERATION);
                System.out.println();
            } catch (CompilationFailedException error) {
                System.out.println(error.getMessage().replaceAll("\\s+", " "));
            }
        }
    }
}
