package spibench.station.internal.unit;

import java.util.List;
import java.util.Optional;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.flash.ChipException;
import spibench.devices.flash.Flash;
import spibench.devices.flash.WriteOption;
import spibench.devices.image.Image;
import spibench.station.recipe.FlashJob;
import spibench.station.serial.Serials;

/** A chip that answers, and what a recipe does to it. */
final class FlashUnit implements Unit {
    private final Flash flash;
    private final FlashJob job;
    private Optional<String> arrivedWith = Optional.empty();

    FlashUnit(Flash flash, FlashJob job) {
        this.flash = flash;
        this.job = job;
    }

    @Override
    public boolean isInContact() {
        try (flash) {
            flash.checkContact();
            return true;
        } catch (ChipException gone) {
            return false;
        }
    }

    @Override
    public Optional<String> carriedSerial() {
        arrivedWith = readSerial();
        return arrivedWith;
    }

    private Optional<String> readSerial() {
        return job.serials().map(Serials::field).flatMap(field -> field.decode(flash.read(field.range())));
    }

    @Override
    public void process(UnitLog attempt) {
        try (flash) {
            attempt.check(() -> {
                new ModelCheck(flash, job).run();
                if (job.blankCheck() && attempt.isNewUnit()) {
                    flash.blankCheck(job.chip().userArea());
                }
            });
            Image serial = job.serials()
                    .map(serials -> serials.image(attempt.serialFrom(serials)))
                    .orElse(Image.EMPTY);
            requireSameChip();
            Image contents = Image.union(List.of(job.image(), serial));
            if (!contents.isEmpty()) {
                write(contents, serial, attempt);
            }
            if (job.protect()) {
                flash.setProtected(true);
            }
            flash.checkContact();
        } catch (ChipException failure) {
            throw LineAdvice.forLine(failure);
        }
    }

    /** The checks and the database can take long enough for a hand to change the chip, and one serial would be on two. */
    private void requireSameChip() {
        if (!readSerial().equals(arrivedWith)) {
            throw LineAdvice.contactLost(Message.of("The chip was changed after its serial was read."));
        }
    }

    private void write(Image contents, Image serial, UnitLog attempt) {
        // A unit that comes back was protected by the line itself.
        WriteOption[] options = job.unprotect() || (job.protect() && !attempt.isNewUnit())
                ? new WriteOption[] {WriteOption.UNPROTECT}
                : new WriteOption[0];
        try {
            attempt.wrote(flash.write(contents, options));
        } catch (SpibenchException failure) {
            if (failure.kind() == SpibenchException.Kind.CHECK_FAILED && !serial.isEmpty()) {
                eraseIfGarbled(serial, options, attempt);
            }
            throw failure;
        }
    }

    /** One stuck bit turns SN000002 into SN000003, and the chip would come back as that unit. */
    private void eraseIfGarbled(Image serial, WriteOption[] options, UnitLog attempt) {
        try {
            if (!flash.read(serial.ranges()).equals(serial)) {
                flash.erase(serial.span(), options);
            }
        } catch (SpibenchException alsoFailed) {
            attempt.note(Message.of("Its serial field may hold a wrong serial: scrap the chip."));
        }
    }
}
