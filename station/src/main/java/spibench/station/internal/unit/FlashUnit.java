package spibench.station.internal.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.devices.Range;
import spibench.devices.flash.ChipException;
import spibench.devices.flash.Flash;
import spibench.devices.flash.MismatchException;
import spibench.devices.flash.RecoveryStore;
import spibench.devices.image.Image;
import spibench.station.recipe.FlashJob;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.serial.Encoding;
import spibench.station.serial.Field;

/** A chip that answers, and what a recipe does to it. */
final class FlashUnit implements Unit {
    private final Flash flash;
    private final ChipLayout layout;
    private final FlashJob job;
    private final RecoveryStore recovery;
    private Image arrived = Image.EMPTY;
    private Optional<Marks> marks = Optional.empty();

    /** What tells one chip from another at one look. */
    private record Marks(Optional<String> uid, Image bytes) {}

    FlashUnit(Flash flash, ChipLayout layout, RecoveryStore recovery) {
        this.recovery = recovery;
        this.flash = flash;
        this.layout = layout;
        this.job = layout.job();
    }

    @Override
    public boolean isInContact() {
        return holds(flash::checkContact);
    }

    @Override
    public Arrival identify() {
        List<Range> ranges = new ArrayList<>(layout.watched());
        layout.backup().ifPresent(backup -> ranges.addAll(backup.places()));
        ranges.addAll(layout.otherFields());
        try {
            Optional<String> uid = flash.uniqueId();
            arrived = flash.read(ranges);
            marks = Optional.of(new Marks(uid, watchedIn(arrived)));
            Optional<Field> serial = layout.serial();
            return new Arrival(
                    uid,
                    layout.backup()
                            .flatMap(backup -> backup.serialIn(arrived))
                            .or(() -> serial.flatMap(field -> field.encoding().decode(arrived.bytes(field.range())))),
                    serial.map(field -> arrived.within(field.range())).orElse(Image.EMPTY),
                    layout.otherFields().stream()
                            .flatMap(range ->
                                    new Encoding.Text(range.length(), (byte) 0).decode(arrived.bytes(range)).stream())
                            .toList());
        } catch (ChipException failure) {
            throw LineAdvice.forLine(failure);
        }
    }

    @Override
    public void checkModel() {
        onLine(() -> {
            new ModelCheck(flash, job).run();
            if (!layout.fonts().isEmpty()) {
                flash.plan(layout.fonts()); // it refuses fonts that differ
            }
        });
    }

    @Override
    public void process(UnitLog attempt) {
        onLine(() -> {
            Marks before = marks.orElseThrow();
            ChipContents contents = new ChipContents(flash, layout);
            Image fields = attempt.kind() == Kind.INSPECTION
                    ? contents.inspect(attempt, arrived)
                    : make(attempt, contents, before);
            Marks expected = new Marks(before.uid(), watchedIn(Image.union(List.of(sampleOfImage(), fields))));
            if (!readMarks().equals(expected)) {
                throw LineAdvice.contactLost(Message.of("The chip was changed during the attempt."));
            }
            marks = Optional.of(expected);
        });
    }

    /** Gives the bytes of the fields. */
    private Image make(UnitLog attempt, ChipContents contents, Marks before) {
        if (job.blankCheck() && attempt.kind() == Kind.NEW) {
            attempt.check(() -> contents.requireBlank(attempt));
        }
        Optional<Map<String, String>> values = job.serials().map(attempt::issue);
        // The checks and the database can take long enough for a hand to change the chip, and one serial would be on
        // two.
        if (!readMarks().equals(before)) {
            throw LineAdvice.contactLost(Message.of("The chip was changed after its serial was read."));
        }
        marks = Optional.empty();
        UnitWriter writer = new UnitWriter(flash, layout, recovery, attempt);
        try {
            values.ifPresentOrElse(
                    all -> writer.write(job.serials().orElseThrow(), all, arrived), writer::writeWithoutSerial);
            if (job.protect()) {
                flash.setProtected(true);
            }
        } catch (SpibenchException failure) {
            // After any other failure the chip may still be busy, and is left alone.
            if (failure.kind() == SpibenchException.Kind.CHECK_FAILED
                    || failure.kind() == SpibenchException.Kind.REFUSED) {
                marks = look();
            }
            throw failure;
        }
        return values.map(all -> job.serials().orElseThrow().image(all)).orElse(Image.EMPTY);
    }

    @Override
    public boolean isSame() {
        return marks.isPresent() && look().equals(marks);
    }

    @Override
    public boolean isReplaced() {
        return marks.isPresent()
                && look().filter(now -> !marks.equals(Optional.of(now)) && look().equals(Optional.of(now)))
                        .isPresent();
    }

    @Override
    public boolean isDistinct() {
        return layout.serial().isPresent() || marks.flatMap(Marks::uid).isPresent();
    }

    @Override
    public boolean stillPasses() {
        return holds(() -> {
            checkModel();
            new ChipContents(flash, layout).verify(Image.EMPTY);
        });
    }

    private Optional<Marks> look() {
        try {
            return Optional.of(readMarks());
        } catch (ChipException gone) {
            return Optional.empty();
        }
    }

    private Marks readMarks() {
        Marks now = new Marks(flash.uniqueId(), flash.read(layout.watched()));
        if (now.bytes().isEmpty()) {
            flash.checkContact(); // a read checks it too
        }
        return now;
    }

    private Image sampleOfImage() {
        return Image.union(layout.sample().stream().map(job.image()::within).toList());
    }

    private Image watchedIn(Image image) {
        return Image.union(layout.watched().stream().map(image::within).toList());
    }

    private boolean holds(Runnable check) {
        try {
            check.run();
            return true;
        } catch (SpibenchException failure) {
            if (failure.kind() == SpibenchException.Kind.BRIDGE) {
                throw failure;
            }
            return false;
        }
    }

    private void onLine(Runnable work) {
        try {
            work.run();
        } catch (ChipException | MismatchException failure) {
            throw LineAdvice.forLine(failure);
        }
    }
}
