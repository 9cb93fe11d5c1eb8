package spibench.station.internal.unit;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import spibench.core.Message;
import spibench.devices.chip.Chip;
import spibench.devices.flash.RecoveryStore;
import spibench.devices.image.Image;
import spibench.devices.image.ImageFile;
import spibench.station.internal.Images;

/** The bytes beside the images, such as calibration data, that a unit's failed writes erased and saved. Its retry puts them back. */
record Neighbours(Chip chip, List<Path> files, Image bytes) {
    static Neighbours savedBy(UnitLog attempt, Chip chip) {
        List<Path> files = new ArrayList<>();
        Image bytes = Image.EMPTY;
        for (String name : attempt.recoveryFiles()) {
            if (new File(name).isFile()) {
                files.add(Path.of(name));
                // The earliest file has what the chip held at first.
                bytes = Image.union(List.of(
                        bytes, Images.without(ImageFile.read(Path.of(name)).placeOn(chip), bytes.ranges())));
            } else {
                attempt.note(Message.of(
                        "An earlier attempt erased bytes beside the image, and its recovery file {file} is not on this computer. Check that it was restored.",
                        name));
            }
        }
        return new Neighbours(chip, files, bytes);
    }

    Image outside(Image images, Image fields) {
        return Images.without(Images.without(bytes, images.ranges()), fields.ranges());
    }

    /** Call it once the bytes are back. */
    void settle(RecoveryStore recovery) {
        files.forEach(file -> recovery.settle(file, chip));
    }
}
