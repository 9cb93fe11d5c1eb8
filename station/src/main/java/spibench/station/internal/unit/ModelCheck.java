package spibench.station.internal.unit;

import java.util.Arrays;
import java.util.List;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.core.SpibenchException;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Fingerprint;
import spibench.devices.flash.Flash;
import spibench.devices.image.Image;
import spibench.station.internal.Sha256;
import spibench.station.recipe.FlashJob;

/** Makes sure that a chip is the recipe's model, beyond the JEDEC ID that the driver has checked. */
record ModelCheck(Flash flash, FlashJob job) {
    void run() {
        if (job.chip().isFontRom()) {
            job.fontDigest().ifPresentOrElse(this::checkFonts, this::checkFingerprint);
        } else {
            refuseFontRom();
        }
    }

    /** A font ROM may answer with the ID of the ordinary flash that it is made from. */
    private void refuseFontRom() {
        List<Fingerprint> foreign = ChipCatalog.standard().fingerprints().stream()
                .filter(print -> job.chip().whole().contains(print.range()) && !holds(job.image(), print))
                .toList();
        Image found = flash.read(foreign.stream().map(Fingerprint::range).toList());
        for (Fingerprint print : foreign) {
            if (holds(found, print)) {
                throw LineAdvice.wrongChip(Message.of(
                        "This is not a plain {chip}: it holds a font ROM's fingerprint at {address}.",
                        job.chip(),
                        Numbers.address(print.address())));
            }
        }
    }

    private static boolean holds(Image image, Fingerprint print) {
        return Arrays.equals(image.bytes(print.range()), print.bytes());
    }

    /** A font ROM has no ID, so at a line its fingerprint is the proof, where at the bench it is only a hint. */
    private void checkFingerprint() {
        Chip chip = job.chip();
        if (chip.fingerprint().isPresent() && !flash.identity().fingerprintFound()) {
            throw LineAdvice.wrongChip(Message.of(
                    "This is not a {chip}: it lacks the fingerprint at {address}.",
                    chip,
                    Numbers.address(chip.fingerprint().get().address())));
        }
        if (chip.landmark().isPresent() && !holdsLandmarkOf(chip)) {
            for (Chip sibling : ChipCatalog.standard().fontRoms()) {
                if (sibling.fingerprint().equals(chip.fingerprint()) && holdsLandmarkOf(sibling)) {
                    throw LineAdvice.wrongChip(
                            Message.of("This is not a {chip}: its fonts are those of a {other}.", chip, sibling));
                }
            }
        }
    }

    private boolean holdsLandmarkOf(Chip model) {
        return model.landmark()
                .filter(mark -> job.chip().whole().contains(mark.range())
                        && Arrays.equals(flash.read(mark.range()), mark.bytes()))
                .isPresent();
    }

    private void checkFonts(String expected) {
        Range fonts = job.chip().fontArea();
        if (Sha256.of(flash.read(fonts)).equals(expected)) {
            return;
        }
        // One pass can hide a rare read error, which must not cost a good chip.
        String found = Sha256.of(flash.readTwice(List.of(fonts)).bytes(fonts));
        if (!found.equals(expected)) {
            throw new SpibenchException(
                    FailureCode.FONT_MISMATCH,
                    Message.of(
                            "The font area has the SHA-256 {digest}, not the recipe's. It is another model or edition, or it is damaged.",
                            found));
        }
    }
}
