package spibench.station.internal.unit;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import spibench.devices.Range;
import spibench.devices.flash.Flash;
import spibench.devices.image.Image;
import spibench.station.internal.Images;
import spibench.station.recipe.FlashJob;
import spibench.station.serial.Field;

/**
 * A copy of a returning unit's serial, which stands in another sector while the serial's own is erased and written
 * again. A chip that loses its contact in between is still known by it. No finished unit holds one.
 *
 * @param sectors where it may stand: one that the images fill, or else a few that may be blank
 * @param inImage whether writing the images removes it
 */
record SerialBackup(Field field, List<Range> sectors, boolean inImage) {
    private static final byte[] MARK = "spibench".getBytes(StandardCharsets.US_ASCII);
    private static final int SPARE_SECTORS = 4;

    static SerialBackup of(FlashJob job, Field field, Range serialSectors, Image rest) {
        int size = job.chip().programming().orElseThrow().sectorSize();
        List<Range> others = job.chip().userArea().split(size).stream()
                .filter(sector -> !sector.overlaps(serialSectors) && sector.length() >= lengthFor(field))
                .toList();
        Optional<Range> filled = others.stream().filter(rest::covers).findFirst();
        if (filled.isPresent()) {
            return new SerialBackup(field, List.of(filled.get()), true);
        }
        List<Range> spare = others.stream()
                .filter(sector -> rest.rangesIn(sector).isEmpty()
                        && job.serials().orElseThrow().fields().stream()
                                .noneMatch(other -> other.range().overlaps(sector)))
                .toList();
        // Spread out, since boards keep their own data at the start and at the end.
        int stride = Math.max(1, spare.size() / SPARE_SECTORS);
        return new SerialBackup(
                field,
                IntStream.range(0, Math.min(SPARE_SECTORS, spare.size()))
                        .mapToObj(i -> spare.get(i * stride + stride / 2))
                        .toList(),
                false);
    }

    private static int lengthFor(Field field) {
        return MARK.length + field.range().length() + Integer.BYTES;
    }

    /** The bytes to read in order to find a copy. */
    List<Range> places() {
        return sectors.stream()
                .map(sector -> new Range(sector.start(), lengthFor(field)))
                .toList();
    }

    /** The serial of a whole copy among the bytes that were read. */
    Optional<String> serialIn(Image found) {
        for (Range place : places()) {
            byte[] bytes = found.bytes(place);
            byte[] value = Arrays.copyOfRange(
                    bytes, MARK.length, MARK.length + field.range().length());
            if (Arrays.equals(bytes, copyOf(value))) {
                return field.encoding().decode(value);
            }
        }
        return Optional.empty();
    }

    /** The spare places that hold a copy of this serial, or its first bytes. */
    List<Range> leftoversIn(Image found, String serial) {
        byte[] copy = copyOf(field.encoding().encode(serial));
        return places().stream()
                .filter(place -> {
                    byte[] bytes = found.bytes(place);
                    int same = Arrays.mismatch(bytes, copy);
                    return !inImage
                            && (same < 0
                                    || (same > 0 && Images.isBlank(Arrays.copyOfRange(bytes, same, bytes.length))));
                })
                .toList();
    }

    /** What to write; empty if the chip has no sector to spare. */
    Optional<Image> imageFor(String serial, Flash flash) {
        byte[] copy = copyOf(field.encoding().encode(serial));
        return sectors.stream()
                .filter(sector -> inImage || Images.isBlank(flash.read(sector)))
                .findFirst()
                .map(sector ->
                        Image.of(sector.start(), Image.of(sector.start(), copy).bytes(sector)));
    }

    private static byte[] copyOf(byte[] value) {
        CRC32 crc = new CRC32();
        crc.update(value);
        return ByteBuffer.allocate(MARK.length + value.length + Integer.BYTES)
                .put(MARK)
                .put(value)
                .putInt((int) crc.getValue())
                .array();
    }
}
