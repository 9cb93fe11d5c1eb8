package spibench.tools;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.tools.cli.Action;

/**
 * Writes the commands' annotations as lines of text for {@link PlainParser}. The build runs it. An option or a command
 * that uses any feature not named here is left out, and so stays picocli's alone.
 */
public final class CommandIndex {
    /** The attributes that do not change how a line is parsed. */
    private static final Set<String> DESCRIPTIVE = Set.of(
            "name",
            "names",
            "description",
            "paramLabel",
            "order",
            "hidden",
            "hideParamSyntax",
            "completionCandidates",
            "footer",
            "footerHeading",
            "sortOptions",
            "abbreviateSynopsis");

    /** The attributes that matter only when their option is given. */
    private static final Set<String> WHEN_GIVEN = Set.of("split", "negatable", "usageHelp");

    private final List<String> mixins = new ArrayList<>();
    private final List<String> parameters = new ArrayList<>();
    private final Map<String, String> options = new LinkedHashMap<>();
    private boolean plain = true;

    private CommandIndex() {}

    /** The argument is the folder of the compiled classes. */
    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0], PlainParser.INDEX), of(RootCommand.class));
    }

    static String of(Class<?> root) {
        return below(root, "").map(PlainCommand::line).collect(Collectors.joining("\n", "\n", "\n"));
    }

    private static Stream<PlainCommand> below(Class<?> group, String prefix) {
        return Stream.of(group.getAnnotation(Command.class).subcommands()).flatMap(type -> {
            String name = prefix + type.getAnnotation(Command.class).name();
            return Action.class.isAssignableFrom(type) ? describe(name, type).stream() : below(type, name + " ");
        });
    }

    private static Optional<PlainCommand> describe(String name, Class<?> command) {
        CommandIndex found = new CommandIndex();
        found.addMembers(command, "");
        // With two parameters, their order would depend on picocli's.
        return found.plain && found.parameters.size() <= 1
                ? Optional.of(new PlainCommand(name, command.getName(), found.mixins, found.parameters, found.options))
                : Optional.empty();
    }

    private void addMembers(Class<?> owner, String prefix) {
        for (Class<?> type = owner; type != Object.class; type = type.getSuperclass()) {
            plain &= annotationsOf(type)
                    .allMatch(annotation -> featuresOf(annotation).isEmpty());
            plain &= Stream.of(type.getDeclaredMethods())
                    .allMatch(method -> annotationsOf(method).findAny().isEmpty());
            for (Field field : type.getDeclaredFields()) {
                annotationsOf(field).forEach(annotation -> add(field, annotation, prefix + field.getName()));
            }
        }
    }

    private void add(Field field, Annotation annotation, String path) {
        Set<String> features = featuresOf(annotation);
        // The parser finds a field by its name, so one must not hide another.
        plain &= !mixins.contains(path) && !parameters.contains(path) && !options.containsValue(path);
        if (annotation instanceof Option option && WHEN_GIVEN.containsAll(features)) {
            if (features.isEmpty() && PlainParser.canFill(field)) {
                Stream.of(option.names()).forEach(name -> options.put(name, path));
            }
        } else if (annotation instanceof Mixin && features.isEmpty()) {
            mixins.add(path);
            addMembers(field.getType(), path + ".");
        } else if (annotation instanceof Parameters && features.isEmpty() && Converters.knows(field.getType())) {
            parameters.add(path);
        } else {
            plain = false;
        }
    }

    private static Stream<Annotation> annotationsOf(AnnotatedElement element) {
        return Stream.of(element.getDeclaredAnnotations())
                .filter(annotation -> annotation.annotationType().getEnclosingClass() == CommandLine.class);
    }

    /** The attributes that are set and are more than descriptive. */
    private static Set<String> featuresOf(Annotation annotation) {
        return Stream.of(annotation.annotationType().getDeclaredMethods())
                .filter(attribute -> !DESCRIPTIVE.contains(attribute.getName()) && isSet(annotation, attribute))
                .map(Method::getName)
                .collect(Collectors.toSet());
    }

    private static boolean isSet(Annotation annotation, Method attribute) {
        try {
            return !Objects.deepEquals(attribute.invoke(annotation), attribute.getDefaultValue());
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(attribute.toString(), impossible);
        }
    }
}
