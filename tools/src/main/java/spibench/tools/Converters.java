package spibench.tools;

import java.nio.file.Path;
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
    private Converters() {}

    static void register(CommandLine parser) {
        add(parser, int.class, Numbers::parseInt);
        add(parser, Integer.class, Numbers::parseInt);
        add(parser, long.class, Numbers::parse);
        add(parser, Long.class, Numbers::parse);
        add(parser, Frequency.class, Frequency::parse);
        add(parser, Wiring.class, Wiring::parse);
        add(parser, Path.class, Converters::file);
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

    private static <T> void add(CommandLine parser, Class<T> type, Function<String, T> parse) {
        parser.registerConverter(type, new Converter<>(parse));
    }

    /** Not a lambda: that would keep picocli's own converters out of the launcher's class archive. */
    private record Converter<T>(Function<String, T> parse) implements ITypeConverter<T> {
        @Override
        public T convert(String text) {
            try {
                return parse.apply(text);
            } catch (InputException wrong) {
                throw new TypeConversionException(CommandWording.of(wrong.message()));
            }
        }
    }
}
