package spibench.station.internal.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.Range;
import spibench.devices.flash.Flash;
import spibench.devices.flash.RecoveryStore;
import spibench.devices.flash.WriteOption;
import spibench.devices.image.Image;
import spibench.station.internal.Images;
import spibench.station.recipe.FlashJob;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.serial.Field;
import spibench.station.serial.Serials;

/**
 * Writes one unit in an order that leaves it recognisable wherever the write is cut: a new unit's serial goes first,
 * and a returning unit's serial is never erased without a {@link SerialBackup}.
 */
final class UnitWriter {
    private final Flash flash;
    private final ChipLayout layout;
    private final RecoveryStore recovery;
    private final UnitLog attempt;
    private final WriteOption[] options;

    UnitWriter(Flash flash, ChipLayout layout, RecoveryStore recovery, UnitLog attempt) {
        this.recovery = recovery;
        this.flash = flash;
        this.layout = layout;
        this.attempt = attempt;
        FlashJob job = layout.job();
        // A unit that comes back was protected by the line itself.
        this.options = job.unprotect() || (job.protect() && attempt.kind() != Kind.NEW)
                ? new WriteOption[] {WriteOption.UNPROTECT}
                : new WriteOption[0];
    }

    void writeWithoutSerial() {
        attempt.marked(false);
        write(flash, layout.rest());
    }

    /** @param found the serial field and the backup's places, as the chip arrived */
    void write(Serials serials, Map<String, String> values, Image found) {
        String text = Objects.requireNonNull(values.get(Field.SERIAL));
        Image serial = serials.serial().image(text);
        Image own = serials.image(values);
        Neighbours neighbours = Neighbours.savedBy(attempt, layout.job().chip());
        Image added = Image.union(List.of(own, neighbours.outside(layout.job().image(), own)));
        Range sectors = layout.serialSectors();
        try {
            writeSerialSectors(text, serial, Image.union(List.of(layout.beside(), added.within(sectors))), found);
        } catch (SpibenchException failure) {
            if (failure.failureCode() == FailureCode.VERIFY_FAILED) {
                eraseIfGarbled(serial);
            }
            throw failure;
        }
        write(flash.sparing(sectors), Image.union(List.of(layout.rest(), Images.without(added, List.of(sectors)))));
        neighbours.settle(recovery);
    }

    private void writeSerialSectors(String text, Image serial, Image contents, Image found) {
        SerialBackup backup = layout.backup().orElseThrow();
        Flash others = flash.sparing(layout.serialSectors());
        List<Range> leftovers =
                new ArrayList<>(attempt.kind() == Kind.NEW ? List.of() : backup.leftoversIn(found, text));
        boolean backedUp = backup.serialIn(found).equals(Optional.of(text));
        boolean carried =
                backup.field().encoding().decode(found.bytes(serial.span())).equals(Optional.of(text));
        attempt.marked(carried || backedUp);
        if (carried && !backedUp && !flash.read(contents.ranges()).equals(contents)) {
            erase(others, leftovers);
            Optional<Image> copy = backup.imageFor(text, flash);
            copy.ifPresent(image -> write(others, image));
            copy.filter(image -> !backup.inImage()).ifPresent(image -> leftovers.add(image.span()));
            attempt.marked(copy.isPresent());
        } else if (!carried && !backedUp && Images.isBlank(found.bytes(serial.span())) && !serial.equals(contents)) {
            write(flash, serial);
        }
        write(flash, contents);
        attempt.marked(true);
        erase(others, leftovers);
    }

    /** One stuck bit turns SN000002 into SN000003, and the chip would come back as that unit. */
    private void eraseIfGarbled(Image serial) {
        try {
            boolean whole = flash.read(serial.ranges()).equals(serial);
            attempt.marked(whole);
            if (!whole) {
                flash.erase(serial.span(), options);
            }
        } catch (SpibenchException alsoFailed) {
            attempt.note(Message.of("Its serial field may hold a wrong serial: scrap the chip."));
        }
    }

    private void erase(Flash target, List<Range> ranges) {
        ranges.forEach(range -> write(target, target.blankImage(range)));
        ranges.clear();
    }

    private void write(Flash target, Image image) {
        if (!image.isEmpty()) {
            attempt.wrote(target.write(image, options));
        }
    }
}
