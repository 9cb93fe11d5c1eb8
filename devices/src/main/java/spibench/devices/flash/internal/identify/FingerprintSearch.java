package spibench.devices.flash.internal.identify;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import spibench.devices.Range;
import spibench.devices.chip.Fingerprint;
import spibench.devices.flash.internal.link.ChipReader;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.image.Image;

/** Looks for the bytes that give a font ROM away. */
public final class FingerprintSearch {
    private FingerprintSearch() {}

    /** Those of the fingerprints that the chip holds. A match in either of two reads counts, to err on the safe side. */
    public static List<Fingerprint> find(Link link, List<Fingerprint> fingerprints) {
        List<Range> places =
                Range.joined(fingerprints.stream().map(Fingerprint::range).toList());
        ChipReader reader = new ChipReader(link);
        List<Image> reads = link.retrying(() -> List.of(reader.pass(places, null), reader.pass(places, null)));
        return fingerprints.stream()
                .filter(print ->
                        reads.stream().anyMatch(read -> Arrays.equals(read.bytes(print.range()), print.bytes())))
                .toList();
    }

    public static boolean holds(Link link, Optional<Fingerprint> fingerprint) {
        return !find(link, fingerprint.stream().toList()).isEmpty();
    }
}
