package spibench.devices.lcd;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;

/** A segment or an icon on the glass. Its text is what {@link #parse} reads. */
public sealed interface Element {
    /** A segment of a cell; cells count from 1 at the left. */
    record CellSegment(int cell, Segment segment) implements Element {
        /** Far more than any glass of 256 dots has. */
        static final int MOST_CELLS = 64;

        public CellSegment {
            if (cell < 1 || cell > MOST_CELLS) {
                throw new InputException(Message.of(
                        "There is no cell {cell}. Cells count from 1 at the left, up to {most}.", cell, MOST_CELLS));
            }
        }

        @Override
        public String toString() {
            return cell + Names.of(segment);
        }
    }

    /** A symbol or a word. Its name is kept in lower case. */
    record Icon(String name) implements Element {
        public Icon {
            name = name.toLowerCase(Locale.ROOT);
            if (!name.matches("[\\p{L}\\p{N}%°+_-]{1,24}")) {
                throw new InputException(Message.of(
                        "'{name}' cannot name an icon. Use up to 24 letters, digits and hyphens, as in low-battery.",
                        name));
            }
        }

        @Override
        public String toString() {
            return "icon " + name;
        }
    }

    /**
     * Reads a cell and a segment, as {@code 3a}, {@code 3 g1}, {@code 3dp} or {@code 3.}, or else {@code icon NAME}.
     *
     * @throws InputException for any other text
     */
    static Element parse(String text) {
        Matcher form = Pattern.compile("(?i)icon\\s+(?<icon>.+)|(?<cell>[0-9]{1,4})\\s*(?<segment>[a-z]+[12]?|[.:])")
                .matcher(text.strip());
        if (!form.matches()) {
            throw new InputException(Message.of(
                    "'{text}' names nothing on the glass. Give a cell and a segment, as 3a or 3dp, or 'icon NAME'.",
                    text));
        }
        if (form.group("icon") != null) {
            return new Icon(form.group("icon"));
        }
        String segment = form.group("segment").replace(".", "dp").replace(":", "colon");
        return new CellSegment(
                Integer.parseInt(form.group("cell")), Names.parse(Segment.class, Message.of("segment"), segment));
    }

    /**
     * Reads one element or several, as in {@code 1b 1c} or {@code 2dp, icon volt}.
     *
     * @throws InputException if one of them is not what {@link #parse} reads
     */
    static List<Element> parseAll(String text) {
        String between = "(?i)\\s*,\\s*|(?<=[0-9][a-z]{1,5}[12]?)\\s*\\+\\s*|(?<!icon|\\s)\\s+(?=[0-9]|icon\\s)";
        return Stream.of(
                        Normalizer.normalize(text, Normalizer.Form.NFKC).strip().split(between, -1))
                .map(Element::parse)
                .distinct()
                .toList();
    }
}
