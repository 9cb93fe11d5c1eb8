package spibench.devices.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.Numbers;

/**
 * One table of a TOML file, read by type. Each method throws an {@link InputException} that names the file and the line
 * if a key that it needs is missing or has the wrong type.
 */
public final class TomlSection {
    private static final int LARGEST_FILE = 4 * Numbers.MIB;

    private final String file;
    private final TomlKeys table;

    private final boolean anyCase;

    private TomlSection(String file, TomlKeys table, boolean anyCase) {
        this.anyCase = anyCase;
        this.file = file;
        this.table = table;
    }

    public static TomlSection read(Path file) {
        return parse(TextFiles.decodeSettings(UserFiles.read(file, LARGEST_FILE), file.toString()), file.toString());
    }

    public static TomlSection parse(String text, String name) {
        return new TomlSection(name, FullToml.parse(text, name), false);
    }

    /** As {@link #parse}, but far quicker to start. Only for the program's own files, which keep to plain TOML. */
    public static TomlSection parseShipped(String text, String name) {
        return new TomlSection(name, ShippedToml.parse(text, name), false);
    }

    /** This table and those in it, with their keys read in lower case however the file spells them. */
    public TomlSection ignoringCase() {
        return inner(table, true);
    }

    /** Refuses any other key, since a misspelt key that is ignored changes the meaning silently. */
    public TomlSection allow(String... known) {
        for (String key : keys()) {
            if (!List.of(known).contains(key)) {
                throw error(
                        key,
                        Message.of("unknown key '{key}'.", key)
                                .then("The keys here are: {keys}.", String.join(", ", known)));
            }
        }
        return this;
    }

    /** Reads the optional key {@code version}, and refuses a file from a later release. */
    public int version(int newest) {
        int version = has("version") ? integer("version") : 1;
        if (version < 1 || version > newest) {
            throw error(
                    "version",
                    Message.of("this release reads format versions up to {newest}, not {version}.", newest, version)
                            .then("Upgrade spibench."));
        }
        return version;
    }

    /** The keys in the order of the file. */
    public List<String> keys() {
        return table.names().stream().map(this::asRead).toList();
    }

    public boolean has(String key) {
        return table.get(spelt(key)) != null;
    }

    public boolean isText(String key) {
        return table.get(spelt(key)) instanceof String;
    }

    public String text(String key) {
        return as(String.class, key, require(key), Message.of("text in quotes"));
    }

    /** A text turned into a value; the parser's {@link InputException} gains the file and the line. */
    public <T> T parsed(String key, Function<String, T> parser) {
        String text = text(key);
        return at(key, () -> parser.apply(text));
    }

    public <E extends Enum<E>> E choice(String key, Class<E> type) {
        return parsed(key, text -> Names.parse(type, key, text));
    }

    /** A whole number from 0 up: {@code 4096}, {@code 0x1000} or {@code "4K"}. */
    public long number(String key) {
        return toNumber(key, require(key));
    }

    public int integer(String key) {
        return toInteger(key, require(key));
    }

    public int integer(String key, int otherwise) {
        return has(key) ? integer(key) : otherwise;
    }

    /** A number such as {@code 5} or {@code 3.3}. */
    public double decimal(String key) {
        return as(Number.class, key, require(key), Message.of("a number")).doubleValue();
    }

    /** False if the key is absent. */
    public boolean flag(String key) {
        return has(key) && as(Boolean.class, key, require(key), Message.of("true or false"));
    }

    /** Empty if the key is absent. */
    public List<String> texts(String key) {
        return items(key).stream()
                .map(item -> as(String.class, key, item, Message.of("a list of texts in quotes")))
                .toList();
    }

    /** Empty if the key is absent. */
    public List<Integer> integers(String key) {
        return items(key).stream().map(item -> toInteger(key, item)).toList();
    }

    public TomlSection section(String key) {
        return inner(as(TomlKeys.class, key, require(key), Message.of("a table, [{key}]", key)), anyCase);
    }

    /** The tables of an array, {@code [[key]]}; empty if the key is absent. */
    public List<TomlSection> sections(String key) {
        List<TomlSection> sections = new ArrayList<>();
        if (has(key)) {
            Message expected = Message.of("a list of tables, [[{key}]]", key);
            for (Object item : (List<?>) as(List.class, key, require(key), expected)) {
                sections.add(inner(as(TomlKeys.class, key, item, expected), anyCase));
            }
        }
        return sections;
    }

    /** Runs a check on a key's value; its {@link InputException} gains the file and the line. */
    public <T> T at(String key, Supplier<T> check) {
        try {
            return check.get();
        } catch (InputException failure) {
            throw error(key, failure.message()).causedBy(failure);
        }
    }

    /** A complaint at the key's line, or at the table's if the key is absent. */
    public InputException error(String key, Message message) {
        return InputException.at(file, lineOf(key), message);
    }

    public int lineOf(String key) {
        return table.lineOf(spelt(key));
    }

    private TomlSection inner(TomlKeys keys, boolean inAnyCase) {
        TomlSection section = new TomlSection(file, keys, inAnyCase);
        Set<String> seen = new HashSet<>();
        for (String key : section.keys()) {
            if (!seen.add(key)) {
                throw section.error(
                        key,
                        Message.of(
                                "the key '{key}' is spelt in both upper and lower case. Keep to one spelling.", key));
            }
        }
        return section;
    }

    private String asRead(String spelling) {
        return anyCase ? spelling.toLowerCase(Locale.ROOT) : spelling;
    }

    /** The key as the file spells it. */
    private String spelt(String key) {
        return anyCase
                ? table.names().stream()
                        .filter(spelling -> asRead(spelling).equals(key))
                        .findFirst()
                        .orElse(key)
                : key;
    }

    private List<?> items(String key) {
        return has(key) ? as(List.class, key, require(key), Message.of("a list in brackets")) : List.of();
    }

    private Object require(String key) {
        Object value = table.get(spelt(key));
        if (value == null) {
            throw error(key, Message.of("the key '{key}' is missing.", key).then("Add it."));
        }
        return value;
    }

    private long toNumber(String key, Object value) {
        long number = value instanceof String text
                ? at(key, () -> Numbers.parse(text))
                : as(Long.class, key, value, Message.of("a whole number"));
        if (number < 0) {
            throw error(key, Message.of("'{key}' must not be negative.", key));
        }
        return number;
    }

    private int toInteger(String key, Object value) {
        long number = toNumber(key, value);
        if (number > Integer.MAX_VALUE) {
            throw error(key, Message.of("'{key}' is too large.", key).then("Check its digits and its unit."));
        }
        return (int) number;
    }

    private <T> T as(Class<T> type, String key, Object value, Message expected) {
        if (!type.isInstance(value)) {
            throw error(key, Message.of("'{key}' must be {expected}.", key, expected));
        }
        return type.cast(value);
    }
}
