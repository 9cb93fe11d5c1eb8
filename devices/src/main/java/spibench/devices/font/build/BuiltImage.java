package spibench.devices.font.build;

import java.util.List;
import java.util.stream.Stream;
import spibench.core.Characters;
import spibench.core.Message;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.image.Image;

/**
 * The outcome of a build.
 *
 * @param image the bytes at their chip addresses
 * @param map what is where in them
 * @param tables how each font of the map was filled
 */
public record BuiltImage(Image image, FontMap map, List<Filled> tables) {
    /** The characters that a remark names before it counts the rest. */
    static final int MOST_NAMED = 3;

    public BuiltImage {
        tables = List.copyOf(tables);
    }

    /**
     * How one table was filled.
     *
     * @param font the table
     * @param missing the characters that no typeface had, whose slots are blank
     * @param adjustments what was done to glyphs that did not fit their cells, and by how much
     * @param glyphs the slots that got a glyph
     */
    public record Filled(FontTable font, List<Integer> missing, List<Message> adjustments, int glyphs) {
        public Filled {
            missing = List.copyOf(missing);
            adjustments = List.copyOf(adjustments);
        }

        /** The adjustments, and then the characters that are missing. */
        public List<Message> remarks() {
            return missing.isEmpty()
                    ? adjustments
                    : Stream.concat(
                                    adjustments.stream(),
                                    Stream.of(
                                            Message.of("lacks {characters}", Characters.describe(missing, MOST_NAMED))))
                            .toList();
        }

        /**
         * From adjustments in English.
         *
         * @deprecated give the adjustments as messages, which can be translated
         */
        @Deprecated
        @SuppressWarnings("InlineMeSuggester")
        public Filled(FontTable font, int glyphs, List<Integer> missing, List<String> changes) {
            this(font, missing, changes.stream().map(Message::verbatim).toList(), glyphs);
        }

        /**
         * The adjustments in English.
         *
         * @deprecated use {@link #adjustments}, which can be translated
         */
        @Deprecated
        public List<String> changes() {
            return adjustments.stream().map(Message::toString).toList();
        }
    }
}
