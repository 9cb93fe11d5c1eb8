package spibench.tools.usecase.scan;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import spibench.core.Message;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.StoredGlyph;
import spibench.devices.font.scan.Confidence;
import spibench.devices.font.scan.FoundCodeTable;
import spibench.devices.font.scan.FoundFont;
import spibench.tools.usecase.font.TableEntry;

/** A table that a scan found, as the JSON gives it. */
public final class FoundEntry extends TableEntry {
    private final String charset;
    private final Confidence confidence;
    private final double score;
    private final List<Integer> otherAddresses;
    private final List<Sample> samples;
    private final List<String> doubts;
    private final boolean traditional;

    /** The signs of a digit table, or what follows 7Eh in an ASCII table; else empty. */
    private final String moreCharacters;

    /** A glyph, with a string of hex digits for each row. */
    public record Sample(@SerializedName("char") String character, List<String> rows) {
        static Sample of(StoredGlyph stored) {
            return new Sample(
                    Character.toString(stored.codePoint().orElseThrow()),
                    stored.glyph().rows());
        }
    }

    FoundEntry(FoundFont found) {
        super(found.table());
        charset = found.charset();
        confidence = found.confidence();
        score = rounded(found.likeness());
        otherAddresses = found.otherAddresses();
        samples = found.samples().stream().map(Sample::of).toList();
        doubts = found.doubts().stream().map(Message::toString).toList();
        traditional = found.table().index().isTraditional();
        moreCharacters = moreCharacters(found.table().index());
    }

    FoundEntry(FoundCodeTable found) {
        super(found.table());
        charset = found.table().name();
        confidence = Confidence.HIGH;
        score = rounded(found.agreement());
        otherAddresses = List.of();
        samples = List.of();
        doubts = List.of();
        traditional = false;
        moreCharacters = "";
    }

    public String charset() {
        return charset;
    }

    public Confidence confidence() {
        return confidence;
    }

    public double score() {
        return score;
    }

    public List<Integer> otherAddresses() {
        return otherAddresses;
    }

    public List<Sample> samples() {
        return samples;
    }

    /** In English. */
    public List<String> doubts() {
        return doubts;
    }

    public boolean isTraditional() {
        return traditional;
    }

    public String moreCharacters() {
        return moreCharacters;
    }

    private static String moreCharacters(GlyphIndex index) {
        int last = index.slotOf(index.slotOf('a').isPresent() ? '~' : '9').orElse(index.slots());
        return index.isChinese()
                ? ""
                : IntStream.range(last + 1, index.slots())
                        .flatMap(slot -> index.characterAt(slot).stream())
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
    }

    private static double rounded(double share) {
        return Math.round(100 * share) / 100.0;
    }
}
