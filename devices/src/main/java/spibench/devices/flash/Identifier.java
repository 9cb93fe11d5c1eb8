package spibench.devices.flash;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import spibench.core.FailureCode;
import spibench.core.Frequency;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Addressing;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Fingerprint;
import spibench.devices.chip.JedecId;
import spibench.devices.flash.Identity.Basis;
import spibench.devices.flash.internal.identify.FingerprintSearch;
import spibench.devices.flash.internal.identify.FirstContact;
import spibench.devices.flash.internal.identify.SizeChecks;
import spibench.devices.flash.internal.link.Commands;
import spibench.devices.flash.internal.link.ContactProbe;
import spibench.devices.flash.internal.link.Link;

/** Finds out which chip is in the socket, or checks that it is the one named, and tunes the link to it. */
final class Identifier {
    /** Within the limits of every known chip. */
    private static final Frequency FIRST_CLOCK = Frequency.megahertz(10);

    private static final Duration FIRST_DESELECT = Duration.ofNanos(200);

    private final Link link;
    private final FirstContact contact;
    private final ChipCatalog catalog = ChipCatalog.standard();
    private Optional<Chip> table = Optional.empty();
    private boolean askedForTable;
    private boolean warnedOfVoltage;

    Identifier(Link link) {
        this.link = link;
        this.contact = new FirstContact(link);
    }

    Identity identify(Optional<Chip> named, OptionalInt size) {
        link.tune(
                named.map(Chip::fastestClock).orElse(FIRST_CLOCK).atMost(FIRST_CLOCK),
                Collections.max(
                        List.of(FIRST_DESELECT, named.map(Chip::deselectTime).orElse(FIRST_DESELECT))),
                Addressing.THREE_BYTE);
        contact.wake(named);
        Optional<JedecId> id = contact.readId();
        link.useProbe(id.map(ContactProbe::ofId).orElseGet(() -> contact.findProbe(probeAreas(named))));
        warnOfLowVoltage(
                id.flatMap(catalog::nearest)
                        .filter(like -> named.filter(Chip::isFontRom).isEmpty()),
                id);
        // A named font ROM is asked only for its own fingerprint.
        List<Fingerprint> signs = named.filter(Chip::isFontRom).isPresent()
                ? List.of()
                : FingerprintSearch.find(link, catalog.fingerprints());
        Identity found = named.map(chip -> check(chip, id)).orElseGet(() -> recognise(id, size, signs));
        Chip chip = size.isPresent() ? found.chip().withSize(size.getAsInt()) : found.chip();
        warnOfLowVoltage(Optional.of(chip), Optional.empty());
        if (chip.ids().isEmpty() || size.isPresent()) {
            SizeChecks.refuseIfSmaller(link, chip, id, chip.isFontRom() ? Optional.empty() : described(id));
        }
        if (found.fingerprintFound()) {
            link.useAddressing(chip.addressing());
            SizeChecks.warnIfFontsDisagree(link, chip);
        }
        if (!chip.isFontRom() && !signs.isEmpty()) {
            chip = limitedForFonts(chip, id, signs.get(0));
        }
        chip = SizeChecks.withWorkingAddresses(link, chip);
        link.tune(chip.fastestClock(), chip.deselectTime(), chip.addressing());
        return new Identity(chip, id, found.basis(), found.fingerprintFound());
    }

    /** Once, and before anything can fail, since the chip is already under the bridge's voltage. */
    private void warnOfLowVoltage(Optional<Chip> chip, Optional<JedecId> id) {
        if (!warnedOfVoltage && chip.filter(Chip::isLowVoltage).isPresent()) {
            warnedOfVoltage = true;
            Message finding = id.filter(own -> !chip.get().ids().contains(own))
                    .map(own -> Message.of("The ID {id} is that of a 1.8 V part.", own))
                    .orElseGet(() -> Message.of("The {chip} is a 1.8 V part.", chip.get()));
            link.monitor().warn(finding.then("The bridges' 3.3 V damages it; use a level adapter."));
        }
    }

    /** What the chip's SFDP table says. It is asked for once. */
    private Optional<Chip> described(Optional<JedecId> id) {
        if (!askedForTable) {
            askedForTable = true;
            table = id.flatMap(contact::readSfdp);
        }
        return table;
    }

    /** The catalogue's entry for what the chip answers, with what its SFDP table adds. */
    private Optional<Chip> listed(Optional<JedecId> id) {
        Optional<Chip> described = described(id);
        return id.flatMap(own -> catalog.matching(own, contact::readExtendedId, described.isPresent()))
                .map(chip -> described.map(chip::refinedBy).orElse(chip));
    }

    /** Fonts first, since they never change. */
    private static List<Range> probeAreas(Optional<Chip> named) {
        List<Range> areas = new ArrayList<>();
        if (named.isPresent()) {
            named.get().fingerprint().ifPresent(print -> areas.add(print.range()));
            areas.addAll(List.of(named.get().fontArea(), named.get().userArea()));
        } else {
            ChipCatalog.standard().fingerprints().stream()
                    .map(Fingerprint::range)
                    .distinct()
                    .sorted(Comparator.comparingInt(Range::start).reversed())
                    .forEach(areas::add);
            areas.add(new Range(0, 2 * Numbers.MIB));
        }
        return areas.stream()
                .map(area -> area.intersection(new Range(0, Commands.THREE_BYTE_SPACE)))
                .toList();
    }

    private Identity check(Chip chip, Optional<JedecId> id) {
        if (!chip.ids().isEmpty() && id.filter(chip.ids()::contains).isEmpty()) {
            throw new ChipException(
                    FailureCode.WRONG_CHIP,
                    Message.of(
                                    "This is not a {chip}: it {answer}, not {expected}.",
                                    chip,
                                    describe(id),
                                    chip.ids().get(0))
                            .then("Let spibench identify the chip, or name the right one."));
        }
        if (!chip.isFontRom()) {
            // A marking does not tell the parts with one ID apart, so the chip's answers choose among their entries.
            boolean isListed = catalog.find(chip.name()).equals(Optional.of(chip));
            Chip actual = isListed ? listed(id).orElse(chip) : chip;
            described(id)
                    .filter(own -> isListed && own.size() != chip.size())
                    .ifPresent(own -> SizeChecks.warnOfDisagreement(link, chip.size(), own.size(), chip.size()));
            return new Identity(actual, id, Basis.NAMED, false);
        }
        link.useAddressing(chip.addressing());
        boolean found = FingerprintSearch.holds(link, chip.fingerprint());
        if (!found && chip.fingerprint().isPresent()) {
            link.monitor()
                    .warn(Message.of(
                            "The fingerprint of a {chip} is not at {address}. Check that this is the right chip; its fonts may also just differ from the vendor's example.",
                            chip,
                            Numbers.address(chip.fingerprint().get().address())));
        }
        return new Identity(chip, id, Basis.NAMED, found);
    }

    /** Fonts outweigh the ID, which on a font ROM names only the die. */
    private Identity recognise(Optional<JedecId> id, OptionalInt size, List<Fingerprint> signs) {
        Optional<Chip> die = id.flatMap(catalog::withId).or(() -> described(id));
        List<Chip> fontRoms = catalog.fontRoms().stream()
                .filter(chip -> chip.fingerprint().filter(signs::contains).isPresent())
                .filter(chip -> die.isEmpty() || die.get().size() == chip.size())
                .toList();
        if (!fontRoms.isEmpty()) {
            return new Identity(likeliest(fontRoms), id, Basis.FINGERPRINT, true);
        }
        if (die.isPresent()) {
            return ordinary(id.orElseThrow());
        }
        if (size.isPresent()) {
            return new Identity(Chip.ofSize(size.getAsInt()), id, Basis.SIZE, false);
        }
        Message finding = Message.of("A chip is there, but it cannot be identified: it {answer}.", describe(id));
        if (id.isPresent()) {
            finding = finding.then("It has no SFDP table.");
        }
        finding = signs.isEmpty()
                ? finding.then("It holds no known font ROM's fingerprint.")
                : finding.then("It holds the fonts of a model that is not listed.");
        throw new ChipException(
                FailureCode.UNKNOWN_CHIP, finding.then("Choose the chip by name, or set its size to read it."));
    }

    private Identity ordinary(JedecId own) {
        Optional<JedecId> id = Optional.of(own);
        Optional<Chip> listed = listed(id);
        Optional<Chip> described = described(id);
        if (listed.isEmpty()) {
            return new Identity(SizeChecks.settle(link, own, described.orElseThrow()), id, Basis.SFDP, false);
        }
        Chip chip = described
                .map(told -> SizeChecks.settle(link, listed.get(), told))
                .orElse(listed.get());
        return new Identity(chip, id, chip.name().equals(listed.get().name()) ? Basis.JEDEC_ID : Basis.SFDP, false);
    }

    /** An ID does not show that a chip with fonts has an ordinary flash's commands. An SFDP table does. */
    private Chip limitedForFonts(Chip chip, Optional<JedecId> id, Fingerprint sign) {
        link.monitor()
                .warn(Message.of(
                        "The chip holds a font ROM's fingerprint at {address}, so its fonts are protected.",
                        Numbers.address(sign.address())));
        return described(id).isPresent() ? chip : chip.withFontRomCommands();
    }

    private Chip likeliest(List<Chip> fontRoms) {
        List<Chip> marked = fontRoms.stream()
                .filter(chip -> FingerprintSearch.holds(link, chip.landmark()))
                .toList();
        List<Chip> unmarked =
                fontRoms.stream().filter(chip -> chip.landmark().isEmpty()).toList();
        List<Chip> left = !marked.isEmpty() ? marked : !unmarked.isEmpty() ? unmarked : fontRoms;
        if (left.size() > 1) {
            link.monitor()
                    .warn(Message.of(
                                    "The fingerprint fits these chips: {chips}. Taking the first.",
                                    left.stream().map(Chip::name).collect(Collectors.joining(", ")))
                            .then("Choose the chip by name to be sure."));
        }
        return left.get(0);
    }

    private static Message describe(Optional<JedecId> id) {
        if (id.isEmpty()) {
            return Message.of("gives no JEDEC ID");
        }
        return ChipCatalog.standard()
                .withId(id.get())
                .map(chip -> Message.of("answers with the ID {id} ({chip})", id.get(), chip))
                .orElseGet(() -> Message.of("answers with the ID {id}", id.get()));
    }
}
