package spibench.devices.font;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.core.Characters;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.image.Image;

/** Fetches glyphs. A text costs two reads of the source however long it is: one for its codes, one for its glyphs. */
public final class FontReader {
    private final FontMap map;
    private final FontSource source;
    private final Monitor monitor;

    /** The monitor is warned when a code table disagrees with the standard. */
    public FontReader(FontMap map, FontSource source, Monitor monitor) {
        this.map = map;
        this.source = source;
        this.monitor = monitor;
    }

    public FontMap map() {
        return map;
    }

    /**
     * The glyphs of each line of a text. A tab counts as a space.
     *
     * @throws SpibenchException naming the characters that the fonts lack, or if the source cannot be read
     */
    public List<List<StoredGlyph>> lines(String text, FontChoice choice) {
        List<String> lines = text.replace('\t', ' ').lines().toList();
        List<Integer> characters =
                String.join("", lines).codePoints().distinct().boxed().toList();
        Map<Integer, StoredGlyph> glyphs = fetch(characters, choice);
        MissingCharacters.check(characters, glyphs, choice, map);
        return lines.stream()
                .map(line -> line.codePoints().mapToObj(glyphs::get).toList())
                .toList();
    }

    /**
     * The glyphs of a text's characters by code point. Characters that have no valid glyph are left out.
     *
     * @throws SpibenchException if the source cannot be read
     */
    public Map<Integer, StoredGlyph> glyphs(String text, FontChoice choice) {
        Map<Integer, StoredGlyph> glyphs =
                fetch(text.codePoints().distinct().boxed().toList(), choice);
        glyphs.values().removeIf(glyph -> !glyph.isValid());
        return Map.copyOf(glyphs);
    }

    /** The records of these slots, whatever they hold, in one read. Slots that the table does not have are left out. */
    public List<StoredGlyph> slots(FontTable font, int first, int count) {
        return slots(
                font,
                font.index().slotRuns().stream()
                        .map(new Range(first, count)::intersection)
                        .flatMap(run -> IntStream.range(run.start(), run.end()).boxed())
                        .toList());
    }

    /**
     * The records of these slots of the table, whatever they hold, in one read.
     *
     * @throws InputException if the table lacks one of the slots
     */
    public List<StoredGlyph> slots(FontTable font, List<Integer> slots) {
        for (int slot : slots) {
            if (font.index().slotRuns().stream().noneMatch(run -> run.contains(slot))) {
                throw new InputException(Message.of(
                        "{font} has no slot {slot}. Its slots are {slots}.",
                        font.name(),
                        slot,
                        font.index().slotRuns().stream()
                                .map(run -> run.start() + "-" + (run.end() - 1))
                                .collect(Collectors.joining(", "))));
            }
        }
        Image data = read(slots.stream().map(font::record));
        return slots.stream()
                .map(slot -> new StoredGlyph(font, slot, font.index().characterAt(slot), data))
                .toList();
    }

    private Map<Integer, StoredGlyph> fetch(List<Integer> characters, FontChoice choice) {
        Placement placement = Placement.read(map, source, choice, characters);
        Map<Integer, Placement.Place> places = new HashMap<>();
        characters.forEach(character -> placement.of(character).ifPresent(place -> places.put(character, place)));
        Image data = read(places.values().stream().map(place -> place.font().record(place.slot())));
        Map<Integer, StoredGlyph> glyphs = new HashMap<>();
        places.forEach((character, place) ->
                glyphs.put(character, new StoredGlyph(place.font(), place.slot(), OptionalInt.of(character), data)));
        warnOfOddCodes(characters.stream().filter(placement::isOdd).toList());
        return glyphs;
    }

    private void warnOfOddCodes(List<Integer> odd) {
        if (!odd.isEmpty()) {
            monitor.warn(Message.of(
                            "The code table of {map} differs from GBK for {characters}, so another character may be drawn.",
                            map.name(),
                            Characters.describe(odd))
                    .then("Compare with a lookup by GB code."));
        }
    }

    private Image read(Stream<Range> wanted) {
        List<Range> ranges = wanted.toList();
        return ranges.isEmpty() ? Image.EMPTY : source.read(ranges);
    }
}
