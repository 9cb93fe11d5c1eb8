package spibench.devices.flash;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import spibench.core.Numbers;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Fingerprint;
import spibench.devices.image.Image;

/** Keeps changes out of fonts, which cannot be replaced once lost. */
final class FontGuard {
    private final Link link;
    private final Identity identity;
    private final Chip chip;
    private final boolean mayHoldFonts;
    private final Optional<Fingerprint> unexpected;

    /** Looks for fingerprints now, whatever the chip's name and ID say. */
    FontGuard(Link link, Identity identity) {
        this.link = link;
        this.identity = identity;
        this.chip = identity.chip();
        List<Fingerprint> signs = FontSigns.find(link, ChipCatalog.standard().fingerprints());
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

    private ChipException refusal(int address) {
        String cause;
        if (!chip.userArea().contains(address)) {
            cause = "This would change " + Numbers.address(address) + ", in the " + chip + "'s font area ("
                    + chip.fontArea() + "). Keep to the user area, " + chip.userArea();
        } else if (identity.basis() == Identity.Basis.FINGERPRINT && unexpected.equals(chip.fingerprint())) {
            cause = "The chip holds fonts like a " + chip
                    + "'s, but so do models with another user area. If it is one, say so with -c " + chip;
        } else {
            cause = "The chip holds a font ROM's fingerprint at "
                    + Numbers.address(unexpected.orElseThrow().address()) + ", where a " + chip
                    + " should have user data, so " + Numbers.address(address)
                    + " may be fonts. Check the marking and name the chip with -c";
        }
        return new ChipException(
                ChipException.Reason.FONT_AREA,
                cause
                        + ". Lost fonts cannot be replaced; to go ahead anyway, keep a dump and add --allow-font-area. Nothing was changed.");
    }
}
