package spibench.station.internal.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.Programming;
import spibench.devices.image.Image;
import spibench.station.internal.Images;
import spibench.station.recipe.FlashJob;
import spibench.station.serial.Field;
import spibench.station.serial.Serials;

/**
 * Where a recipe's bytes lie, worked out once for all of a run's sockets.
 *
 * @param serialSectors the sectors that hold the serial; empty without one
 * @param beside the images within those sectors
 * @param rest the images in the other sectors of the user area
 * @param fonts the part of a whole dump that is only compared
 * @param sample a few of the images' bytes, which tell a finished chip from a blank or an older one at one look
 * @param backup where the serial is kept while its own sector is erased
 * @param otherFields where other recipes keep their serials
 */
record ChipLayout(
        FlashJob job,
        Range serialSectors,
        Image beside,
        Image rest,
        Image fonts,
        List<Range> sample,
        Optional<SerialBackup> backup,
        List<Range> otherFields) {
    private static final int SAMPLES = 8;
    private static final int SAMPLE_LENGTH = 8;

    static ChipLayout of(FlashJob job, List<Range> serialFields) {
        Chip chip = job.chip();
        Optional<Field> serial = job.serials().map(Serials::serial);
        // The chip itself may offer smaller sectors, but never only larger ones.
        int sector = chip.programming().map(Programming::sectorSize).orElse(1);
        Range sectors = serial.map(Field::range)
                .map(field ->
                        Range.between(field.start() / sector * sector, (field.end() + sector - 1) / sector * sector))
                .orElse(new Range(0, 0));
        Image writable = job.image().within(chip.userArea());
        Image rest = Images.without(writable, List.of(sectors));
        return new ChipLayout(
                job,
                sectors,
                writable.within(sectors),
                rest,
                Images.without(job.image(), List.of(chip.userArea())),
                sampleOf(writable),
                serial.map(field -> SerialBackup.of(job, field, sectors, rest)),
                serialFields.stream()
                        .filter(range -> chip.whole().contains(range)
                                && serial.filter(own -> !own.range().equals(range))
                                        .isPresent())
                        .toList());
    }

    /** The first bytes that are not blank in each eighth of the image. */
    private static List<Range> sampleOf(Image image) {
        List<Range> sample = new ArrayList<>();
        for (Range part :
                image.span().split(Math.max(SAMPLE_LENGTH, image.span().length() / SAMPLES + 1))) {
            byte[] bytes = image.bytes(part);
            IntStream.range(0, bytes.length)
                    .filter(i -> bytes[i] != (byte) 0xFF)
                    .findFirst()
                    .ifPresent(i -> sample.addAll(
                            image.rangesIn(new Range(part.start() + i, Math.min(SAMPLE_LENGTH, bytes.length - i)))));
        }
        return sample;
    }

    Optional<Field> serial() {
        return job.serials().map(Serials::serial);
    }

    /** What each look reads. */
    List<Range> watched() {
        return Stream.concat(serial().map(Field::range).stream(), sample.stream())
                .toList();
    }
}
