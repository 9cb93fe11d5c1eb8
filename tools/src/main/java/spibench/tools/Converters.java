package spibench.tools;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import spibench.bridge.Wiring;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.tools.cli.CommandWording;

/** Lets every option take numbers, clocks and pins in the forms that the manual gives. */
final class Converters {
    private static final Map<Class<?>, Function<String, ?>> BY_TYPE = Map.of(
            String.class, text -> text,
            int.class, Numbers::parseInt,
            Integer.class, Numbers::parseInt,
            long.class, Numbers::parse,
            Long.class, Numbers::parse,
            Frequency.class, Frequency::parse,
            Wiring.class, Wiring::parse,
            Path.class, Converters::file);

    private Converters() {}

    static boolean knows(Class<?> type) {
        return BY_TYPE.containsKey(type);
    }

    /** Throws an {@link InputException} for a wrong text. */
    static Object convert(Class<?> type, String text) {
        return Objects.requireNonNull(BY_TYPE.get(type)).apply(text);
    }

    static void register(CommandLine parser) {
        BY_TYPE.keySet().forEach(type -> add(parser, type));
        parser.setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static Path file(String text) {
        if (text.isEmpty()) {
            throw new InputException("the name is empty. Name a file");
        }
        // The error about a missing file would quote a misplaced URL, password and all.
        if (Invocation.DATABASE_URL.matcher(text).matches()) {
            throw new InputException("a database's URL is not a file. Put it after --db");
        }
        return Path.of(text);
    }

    private static <T> void add(CommandLine parser, Class<T> type) {
        parser.registerConverter(type, new Converter<>(type));
    }

    /**
     * Not a lambda, which would keep picocli's own converters out of the launcher's class archive. Not a record either:
     * picocli calls {@code toString()}, and a record's first such call is slow.
     */
    private static final class Converter<T> implements ITypeConverter<T> {
        private final Class<T> type;

        Converter(Class<T> type) {
            this.type = type;
        }

        @Override
        @SuppressWarnings("unchecked") // Class.cast would refuse the boxed value of a primitive type
        public T convert(String text) {
            try {
                return (T) Converters.convert(type, text);
            } catch (InputException wrong) {
                throw new TypeConversionException(CommandWording.of(wrong.message()));
            }
        }
    }
}
