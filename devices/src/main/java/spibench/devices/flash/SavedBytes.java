package spibench.devices.flash;

import java.nio.file.Path;
import java.util.Optional;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.internal.Contents;
import spibench.devices.image.Image;

/** The recovery file of one write: the bytes outside its image that exist nowhere else for the moment. */
final class SavedBytes {
    private final RecoveryStore store;
    private final Chip chip;
    private Image bytes = Image.EMPTY;
    private Optional<Path> file = Optional.empty();
    private boolean touched;

    SavedBytes(RecoveryStore store, Chip chip) {
        this.store = store;
        this.chip = chip;
    }

    /** From now on these are the bytes to keep. The old file goes only once the new one is on the disk. */
    void keep(Image others) {
        if (!others.equals(bytes)) {
            Optional<Path> old = file;
            // An erase leaves blank bytes as they were.
            file = Contents.isAll(0xFF, others) ? Optional.empty() : Optional.of(store.save(chip, others));
            bytes = others;
            old.ifPresent(path -> store.settle(path, chip));
        }
    }

    /** Notes that the chip is about to change in this range. */
    void touching(Range range) {
        touched |= !bytes.rangesIn(range).isEmpty();
    }

    /** The file, if the chip may have lost some of its bytes. */
    Optional<Path> neededFile() {
        return file.filter(path -> touched);
    }

    Image bytes() {
        return bytes;
    }
}
