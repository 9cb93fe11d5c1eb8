package spibench.tools;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.tools.cli.Action;

/**
 * Parses a command line that is correct and plain: each option is a word of its own, comes once, and has its value in
 * the next word. It gives up on anything else, which {@link ArgumentParser} then parses or explains. It exists because
 * picocli needs a third of a probe's time to read its annotations. A test compares the two.
 */
final class PlainParser {
    static final String INDEX = "spibench/tools/commands.tsv";

    private static final Set<String> GLOBAL_FLAGS = Set.of("--json", "--verbose");

    private final PlainCommand command;

    /** The command and its mixins, by their paths. */
    private final Map<String, Object> owners = new HashMap<>();

    private final Set<String> filled = new HashSet<>();

    private PlainParser(PlainCommand command) {
        this.command = command;
    }

    static Optional<Action> parse(List<String> words) {
        // An IDE may have compiled the classes without making the index.
        try (InputStream index = PlainParser.class.getModule().getResourceAsStream(INDEX)) {
            return index == null
                    ? Optional.empty()
                    : parse(words, new String(index.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Optional<Action> parse(List<String> words, String index) {
        List<String> name = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (Invocation.GLOBAL_OPTIONS_WITH_VALUES.contains(word) && rest.hasNext()) {
                arguments.addAll(List.of(word, rest.next()));
            } else if (GLOBAL_FLAGS.contains(word)) {
                arguments.add(word);
            } else if (word.contains(" ") || word.contains("\t")) {
                break;
            } else {
                name.add(word);
                Optional<PlainCommand> command = PlainCommand.find(index, String.join(" ", name));
                if (command.isPresent()) {
                    while (rest.hasNext()) {
                        arguments.add(rest.next());
                    }
                    return new PlainParser(command.get()).build(arguments);
                }
            }
        }
        return Optional.empty();
    }

    static boolean canFill(Field option) {
        return option.getType() == boolean.class
                || Converters.knows(option.getType())
                || option.getGenericType().getTypeName().equals("java.util.List<java.lang.String>");
    }

    private Optional<Action> build(List<String> arguments) {
        try {
            Action action = (Action) create(Class.forName(command.className()));
            owners.put("", action);
            for (String path : command.mixins()) {
                Field field = fieldAt(path);
                owners.put(path + ".", create(field.getType()));
                field.set(ownerOf(path), owners.get(path + "."));
            }
            return fill(arguments.iterator()) ? Optional.of(action) : Optional.empty();
        } catch (InputException | InvalidPathException wrongValue) {
            return Optional.empty();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(INDEX + " does not fit the classes", failure);
        }
    }

    private boolean fill(Iterator<String> words) throws ReflectiveOperationException {
        Iterator<String> parameters = command.parameters().iterator();
        while (words.hasNext()) {
            String word = words.next();
            boolean isOption = word.startsWith("-");
            String path = isOption ? command.options().get(word) : nextOf(parameters);
            if (path == null || !filled.add(path)) {
                return false;
            }
            Field field = fieldAt(path);
            Object value = field.getType() == boolean.class
                    ? Boolean.valueOf(!field.getBoolean(ownerOf(path)))
                    : valueOf(field, isOption ? nextOf(words) : word);
            if (value == null) {
                return false;
            }
            field.set(ownerOf(path), value);
        }
        return !parameters.hasNext();
    }

    private static @Nullable String nextOf(Iterator<String> words) {
        return words.hasNext() ? words.next() : null;
    }

    /** Null for a value that is missing, may be an option, or may need the warning about hex digits without 0x. */
    private static @Nullable Object valueOf(Field field, @Nullable String text) {
        if (text == null || text.isEmpty() || text.startsWith("-")) {
            return null;
        }
        if (text.length() > 1 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1))) {
            return null;
        }
        return field.getType() == List.class
                ? new ArrayList<>(List.of(text))
                : Converters.convert(field.getType(), text);
    }

    private Object ownerOf(String path) throws NoSuchFieldException {
        Object owner = owners.get(path.substring(0, path.lastIndexOf('.') + 1));
        if (owner == null) {
            throw new NoSuchFieldException(path);
        }
        return owner;
    }

    private Field fieldAt(String path) throws NoSuchFieldException {
        String name = path.substring(path.lastIndexOf('.') + 1);
        for (Class<?> type = ownerOf(path).getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    return field;
                }
            }
        }
        throw new NoSuchFieldException(path);
    }

    private static Object create(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        return constructor.newInstance();
    }
}
