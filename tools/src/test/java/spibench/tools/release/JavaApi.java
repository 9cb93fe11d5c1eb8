package spibench.tools.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes the libraries' public types, with one line for each thing that a user's code can rely on. */
final class JavaApi {
    private static final Pattern LIBRARY =
            Pattern.compile("spibench\\.(core|bridge|devices)\\.(?!(.*\\.)?internal\\.).*");

    /** What the manual names of the station, and what a caller must make in order to use that. */
    private static final Pattern STATION = Pattern.compile("spibench\\.station\\.(Station|StationSettings|Shift"
            + "|LineSocket|SocketSource|records\\.(Records|Database|Filter))(\\$.*)?");

    /** What the station hands to its caller. These can gain components, so their constructors are not promised. */
    private static final Pattern STATION_RESULTS = Pattern.compile("spibench\\.station\\.(Event|Snapshot|SocketView"
            + "|recipe\\.Recipe|records\\.(UnitRecord|Summary|Totals))(\\$.*)?");

    private static final Pattern OUR_TYPE = Pattern.compile("spibench(\\.[a-z0-9]+)+\\.[A-Z][\\w$]*");

    private JavaApi() {}

    static SortedSet<String> ofLibraries() {
        return of(new ClassFileImporter()
                        .withImportOption(location -> !location.contains("test-classes"))
                        .importPackages("spibench.core", "spibench.bridge", "spibench.devices", "spibench.station")
                        .stream()
                        .filter(type -> Stream.of(LIBRARY, STATION, STATION_RESULTS)
                                .anyMatch(names -> names.matcher(type.getName()).matches()))
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(JavaApi::isVisible)
                        .toList());
    }

    /** A member is left out if its signature names one of our types that is not among these. */
    static SortedSet<String> of(List<Class<?>> types) {
        Set<String> names = types.stream().map(Class::getName).collect(Collectors.toSet());
        return types.stream()
                .flatMap(JavaApi::describe)
                .filter(line -> line.contains(Promises.DEMANDS)
                        || OUR_TYPE.matcher(line).results().allMatch(name -> names.contains(name.group())))
                .map(line -> line.replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])|\\bspibench\\.", ""))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Stream<String> describe(Class<?> type) {
        String name = type.getName();
        Stream<String> kind = Stream.of(name + (type.isInterface() ? " is an interface" : " is a class"));
        Stream<String> parents = lineage(type)
                .filter(parent -> !List.of(type, Object.class, Record.class).contains(parent))
                .map(parent -> name + " extends " + parent.getName());
        Stream<String> members = members(type)
                .filter(member -> Modifier.isPublic(member.getModifiers())
                        || (Modifier.isProtected(member.getModifiers()) && isOpen(type)))
                .map(member -> name + " has " + signature(member));
        return Stream.of(kind, parents, members, forSubtypes(type)).flatMap(lines -> lines);
    }

    private static Stream<String> forSubtypes(Class<?> type) {
        if (!isOpen(type)) {
            return Stream.empty();
        }
        String extending = type.getName() + " can be extended";
        Stream<Method> protectedOnes =
                Stream.of(type.getDeclaredMethods()).filter(method -> Modifier.isProtected(method.getModifiers()));
        return Stream.concat(
                Stream.of(extending),
                Stream.concat(Stream.of(type.getMethods()), protectedOnes)
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .map(method -> extending + Promises.DEMANDS + method.getName() + parameters(method)));
    }

    /** Inherited members count, so that a member may move to a supertype. */
    private static Stream<Member> members(Class<?> type) {
        boolean made = !STATION_RESULTS.matcher(type.getName()).matches();
        Stream<Member> inherited = lineage(type)
                .filter(owner -> owner.getName().startsWith("spibench."))
                .flatMap(owner ->
                        Stream.concat(Stream.of(owner.getDeclaredFields()), Stream.of(owner.getDeclaredMethods())));
        return Stream.concat(made ? Stream.of(type.getDeclaredConstructors()) : Stream.empty(), inherited)
                .filter(member -> !member.isSynthetic())
                .filter(member ->
                        !List.of("equals", "hashCode", "toString", "getMessage").contains(member.getName()));
    }

    private static String signature(Member member) {
        String modifiers = Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED));
        String start = modifiers.isEmpty() ? "" : modifiers + " ";
        if (member instanceof Field field) {
            return start + field.getGenericType().getTypeName() + " " + field.getName();
        }
        Executable code = (Executable) member;
        String name = code instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String checked = Stream.of(code.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                .map(thrown -> " throws " + thrown.getName())
                .collect(Collectors.joining());
        return start + name + parameters(code) + checked;
    }

    private static String parameters(Executable code) {
        String list = Stream.of(code.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
        return code.isVarArgs() ? list.replace("[])", "...)") : list;
    }

    private static Stream<Class<?>> lineage(Class<?> type) {
        Stream<Class<?>> parents = Stream.concat(Stream.of(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.filter(Objects::nonNull).flatMap(JavaApi::lineage));
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors())
                                .map(Constructor::getModifiers)
                                .anyMatch(access -> Modifier.isPublic(access) || Modifier.isProtected(access)));
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }
}
