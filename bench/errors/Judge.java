import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * Compiles many programs in one JVM. Each line of the input holds javac's arguments, parted by tabs, and each line of
 * the output the errors of one, as "path:line: message", also parted by tabs.
 */
public class Judge {
    public static void main(String[] unused) throws Exception {
        var compiler = ToolProvider.getSystemJavaCompiler();
        var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line; (line = input.readLine()) != null; ) {
            var isSource = List.of(line.split("\t")).stream().collect(Collectors.partitioningBy(each -> each.endsWith(".java")));
            var found = new DiagnosticCollector<JavaFileObject>();
            try (var files = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
                var sources = files.getJavaFileObjectsFromStrings(isSource.get(true));
                ((com.sun.source.util.JavacTask) compiler.getTask(null, files, found, isSource.get(false), null, sources)).analyze();
            } catch (IllegalStateException crash) {
                // javac may crash on code in which it has found errors, and those are the verdict.
                if (found.getDiagnostics().isEmpty()) throw crash;
            }
            System.out.println(found.getDiagnostics().stream()
                    .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                    .map(Judge::describe)
                    .collect(Collectors.joining("\t")));
        }
    }

    private static String describe(Diagnostic<? extends JavaFileObject> error) {
        var path = error.getSource() == null ? "" : error.getSource().getName();
        return path + ":" + error.getLineNumber() + ": " + error.getMessage(Locale.ROOT).replaceAll("\\s+", " ");
    }
}
