package spibench.devices.flash;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.Fingerprint;
import spibench.devices.flash.internal.Ranges;
import spibench.devices.flash.internal.link.ChipReader;
import spibench.devices.flash.internal.link.Link;
import spibench.devices.image.Image;

/** Keeps changes out of fonts, which cannot be replaced once lost. */
final class FontGuard {
    private final Link link;
    private final Identity identity;
    private final Chip chip;
    private final boolean mayHoldFonts;
    private final Optional<Fingerprint> unexpected;

    /** {@code signs} are the fingerprints that the chip holds now, whatever its name and ID say. */
    FontGuard(Link link, Identity identity, List<Fingerprint> signs) {
        this.link = link;
        this.identity = identity;
        this.chip = identity.chip();
        this.mayHoldFonts = chip.isFontRom() || !signs.isEmpty();
        // Many models share a fingerprint, so a chip's own vouches for its user area only when the chip was named.
        this.unexpected = signs.stream()
                .filter(print -> chip.whole().contains(print.range()))
                .filter(print -> identity.basis() != Identity.Basis.NAMED
                        || !chip.fingerprint().equals(Optional.of(print)))
                .min(Comparator.comparingInt(Fingerprint::address));
    }

    /** True even for fonts beyond the chip's stated size, where only Chip Erase would reach them. */
    boolean mayHoldFonts() {
        return mayHoldFonts;
    }

    /** The user area, short of any fonts that were found in or before it. */
    Range safeArea() {
        return chip.userArea()
                .intersection(
                        new Range(0, unexpected.map(Fingerprint::fontsStart).orElse(chip.size())));
    }

    /** The part of the image in the safe area. The rest must already be on the chip, as in a dump of it. */
    Image admit(Image image) {
        Range safe = safeArea();
        List<Range> outside = Ranges.without(chip.whole(), List.of(safe)).stream()
                .flatMap(area -> image.rangesIn(area).stream())
                .toList();
        new ChipReader(link).compare(outside, image, Monitor.Phase.COMPARE).ifPresent(mismatch -> {
            throw refusal(mismatch.address());
        });
        return image.within(safe);
    }

    /** A chip's smallest erase may be larger than the distance from a change to the fonts. */
    void admitErase(Range block) {
        List<Range> outside = Ranges.without(List.of(block), List.of(safeArea()));
        if (!outside.isEmpty()) {
            throw refusal(outside.get(0).start());
        }
    }

    private ChipException refusal(int address) {
        Message cause;
        if (!chip.userArea().contains(address)) {
            cause = Message.of(
                            "This would change {address}, in the {chip}'s font area ({area}).",
                            Numbers.address(address),
                            chip,
                            chip.fontArea())
                    .then("Keep to the user area, {area}.", chip.userArea());
        } else if (identity.basis() == Identity.Basis.FINGERPRINT && unexpected.equals(chip.fingerprint())) {
            cause = Message.of("The chip holds fonts like a {chip}'s, but so do models with another user area.", chip)
                    .then("If it is one, choose the {chip} by name.", chip);
        } else {
            cause = Message.of(
                            "The chip holds a font ROM's fingerprint at {fingerprint}, where a {chip} should have user data, so {address} may be fonts.",
                            Numbers.address(unexpected.orElseThrow().address()),
                            chip,
                            Numbers.address(address))
                    .then("Check the marking, and choose that chip by name.");
        }
        return new ChipException(
                FailureCode.FONT_AREA,
                cause.then(
                                "Lost fonts cannot be replaced; to go ahead anyway, keep a dump and allow changes to the font area.")
                        .then("Nothing was changed."));
    }
}
