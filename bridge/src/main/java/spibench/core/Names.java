package spibench.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The spelling of enum constants in files, options and JSON: {@code SYS_EN} is {@code sys-en}. */
public final class Names {
    private Names() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with this spelling, in any letter case; the error lists the choices for {@code what}. */
    public static <E extends Enum<E>> E parse(Class<E> type, String what, String text) {
        return parse(type, Message.verbatim(what), text);
    }

    /**
     * As {@link #parse(Class, String, String)}, with a noun that may be translated.
     *
     * @throws InputException if no constant is spelt so
     */
    public static <E extends Enum<E>> E parse(Class<E> type, Message what, String text) {
        String wanted = text.strip().replace('_', '-');
        List<String> choices = new ArrayList<>();
        for (E constant : type.getEnumConstants()) {
            if (of(constant).equalsIgnoreCase(wanted)) {
                return constant;
            }
            choices.add(of(constant));
        }
        throw new InputException(
                Message.of("Unknown {what} '{text}'. Choose from: {choices}.", what, text, String.join(", ", choices)));
    }
}
