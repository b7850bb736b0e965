import java.io.File;
import java.lang.reflect.*;
import java.util.*;

/** Calls the methods of the named classes with every combination of sample arguments, and prints what comes of it. */
public class Exercise {
    public static void main(String[] names) throws Exception {
        for (String name : names) {
            Class<?> subject = Class.forName(name);
            Method[] methods = subject.getDeclaredMethods();
            Arrays.sort(methods, Comparator.comparing(Method::toString));
            for (Method method : methods) {
                if (method.isSynthetic() || Modifier.isPrivate(method.getModifiers())) continue;
                if (method.getName().matches("[gs]et[A-Z].*")) continue;
                for (List<Object> arguments : combinations(method.getGenericParameterTypes())) {
                    System.out.println(name + "." + method.getName() + arguments + " " + outcome(subject, method, arguments));
                }
            }
        }
    }

    private static String outcome(Class<?> subject, Method method, List<Object> arguments) throws Exception {
        Constructor<?> constructor = subject.getDeclaredConstructor();
        constructor.setAccessible(true);
        method.setAccessible(true);
        try {
            Object result = method.invoke(constructor.newInstance(), arguments.toArray());
            return result == null ? "gives null" : "gives " + result.getClass().getSimpleName() + " " + result;
        } catch (InvocationTargetException e) {
            return "throws " + e.getCause().getClass().getName();
        }
    }

    private static List<List<Object>> combinations(Type[] types) {
        List<List<Object>> all = List.of(List.of());
        for (Type type : types) {
            List<List<Object>> longer = new ArrayList<>();
            for (List<Object> start : all) {
                for (Object sample : samples(type)) {
                    longer.add(new ArrayList<>(start));
                    longer.get(longer.size() - 1).add(sample);
                }
            }
            all = longer;
        }
        return all;
    }

    private static List<Object> samples(Type type) {
        if (type instanceof WildcardType wildcard) return samples(wildcard.getUpperBounds()[0]);
        Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
        Type element = type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[0] : String.class;
        if (raw == Optional.class) {
            List<Object> optionals = new ArrayList<>(Arrays.asList(null, Optional.empty()));
            for (Object sample : samples(element)) optionals.add(Optional.ofNullable(sample));
            return optionals;
        }
        if (raw == List.class) return List.of(List.of(), samples(element));
        if (raw == boolean.class) return List.of(true, false);
        if (raw == int.class || raw == Integer.class || raw == Number.class) return List.of(0, 1);
        if (raw == File.class) return List.of(new File("absent.txt"));
        return List.of("", " two words ");
    }
}
