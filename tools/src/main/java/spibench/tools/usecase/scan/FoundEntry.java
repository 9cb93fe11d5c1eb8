package spibench.tools.usecase.scan;

import com.google.gson.annotations.SerializedName;
import java.util.List;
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
    }

    FoundEntry(FoundCodeTable found) {
        super(found.table());
        charset = found.table().name();
        confidence = Confidence.HIGH;
        score = rounded(found.agreement());
        otherAddresses = List.of();
        samples = List.of();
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

    private static double rounded(double share) {
        return Math.round(100 * share) / 100.0;
    }
}
