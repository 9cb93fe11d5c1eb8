package spibench.devices.image;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.files.TextFiles;

/** A user's image file, read whole and checked before any chip is touched. */
public final class ImageFile {
    /** Enough for the largest chip as 16-byte records in UTF-16. */
    private static final long LARGEST_TEXT = 6L * Chip.LARGEST_SIZE;

    private static final int SNIFFED_BYTES = 64 * Numbers.KIB;
    private static final int SNIFFED_LINES = 8;
    private static final Pattern HEX_RECORD = Pattern.compile(":\\p{XDigit}{8,}");
    private static final Pattern S_RECORD = Pattern.compile("[Ss][0-9]\\p{XDigit}{6,}");

    private final String file;
    private final ImageFormat format;
    private final Image contents;
    private final OptionalLong offset;
    private final boolean closed;

    private ImageFile(String file, ImageFormat format, Image contents, OptionalLong offset, boolean closed) {
        this.closed = closed;
        this.file = file;
        this.format = format;
        this.contents = contents;
        this.offset = offset;
    }

    /**
     * Reads a file in the format that its contents and name show.
     *
     * @throws InputException if it cannot be read, is damaged, or holds no data
     */
    public static ImageFile read(Path file) {
        return read(file, Optional.empty(), OptionalLong.empty());
    }

    /**
     * Reads a file.
     *
     * @param format empty to tell it from the file's contents and name
     * @param offset where a raw file starts; added to the addresses of the other formats, for which it may be negative
     * @throws InputException if it cannot be read, is damaged, or holds no data
     */
    public static ImageFile read(Path file, Optional<ImageFormat> format, OptionalLong offset) {
        try (InputStream in = open(file)) {
            return read(file.toString(), in, Files.size(file), format, offset);
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
    }

    /** As {@link #read}, for a file's bytes. The name stands for them in errors, and is never opened. */
    public static ImageFile parse(String name, byte[] bytes, Optional<ImageFormat> format, OptionalLong offset) {
        try {
            return read(name, new ByteArrayInputStream(bytes), bytes.length, format, offset);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static ImageFile read(
            String file, InputStream source, long size, Optional<ImageFormat> format, OptionalLong offset)
            throws IOException {
        InputStream in = new BufferedInputStream(source, SNIFFED_BYTES);
        in.mark(SNIFFED_BYTES + 1);
        byte[] start = in.readNBytes(SNIFFED_BYTES);
        in.reset();
        if (start.length == 0) {
            throw new InputException(Message.of("{file} is empty. Check that it is the file you meant.", file));
        }
        Charset charset = TextFiles.wideCharset(start).orElse(StandardCharsets.UTF_8);
        ImageFormat actual = format.or(() -> formatOf(unpadded(new String(start, charset), file)))
                .orElse(ImageFormat.ofName(file));
        checkSize(file, size, actual == ImageFormat.RAW ? Chip.LARGEST_SIZE : LARGEST_TEXT);
        Image contents;
        boolean closed = true;
        if (actual == ImageFormat.RAW) {
            contents = readRaw(file, in);
        } else {
            RecordLines lines = new RecordLines(file, new InputStreamReader(in, charset));
            ImageAssembler assembler = new ImageAssembler(lines, offset.orElse(0));
            if (actual == ImageFormat.HEX) {
                IntelHex.read(lines, assembler);
            } else {
                closed = SRecords.read(lines, assembler);
            }
            contents = assembler.image();
        }
        if (contents.isEmpty()) {
            throw new InputException(Message.of("{file} holds no data. Check that it is the file you meant.", file));
        }
        return new ImageFile(file, actual, contents, offset, closed);
    }

    public ImageFormat format() {
        return format;
    }

    /** Reasons to think that the file, though valid, is not what its user meant. */
    public List<Message> warnings() {
        return closed
                ? List.of()
                : List.of(Message.of("{file} has neither a count nor an end record, so it may be cut short.", file));
    }

    /** Whether the records end without a count or end record, so that nothing shows that the file is whole. */
    public boolean mayBeCutShort() {
        return !closed;
    }

    /**
     * A warning if the file {@link #mayBeCutShort}.
     *
     * @deprecated use {@link #warnings}
     */
    @Deprecated
    public Optional<String> doubt() {
        return warnings().stream()
                .filter(warning -> !closed)
                .map(Message::toString)
                .findFirst();
    }

    /** How many bytes of data it holds. */
    public int size() {
        return contents.size();
    }

    /**
     * The file's bytes at their addresses on this chip. A raw file without an offset starts at the user area, unless it
     * has the size of the whole chip.
     *
     * @throws InputException if it does not fit
     */
    public Image placeOn(Chip chip) {
        boolean whole =
                offset.isPresent() || size() == chip.size() || chip.userArea().isEmpty();
        return placeIn(
                whole ? chip.whole() : chip.userArea(),
                whole ? Message.of("the {chip}", chip) : Message.of("the {chip}'s user area", chip),
                chip);
    }

    /**
     * The file's bytes for one region only. A file with addresses, or of the whole chip's size, gives the part of it that
     * lies in the region; any other starts at the region, or at the offset, and must end within it.
     *
     * @throws InputException if it does not fit, or holds nothing for the region
     */
    public Image placeInRegion(Range region, String regionName, Chip chip) {
        if (format == ImageFormat.RAW && size() != chip.size()) {
            return placeIn(region, Message.verbatim(regionName), chip);
        }
        Image part = placeOn(chip).within(region);
        if (part.isEmpty()) {
            throw new InputException(Message.of(
                    "{file} holds nothing for {region} ({range}). Check the region and the offset.",
                    file,
                    regionName,
                    region));
        }
        return part;
    }

    private Image placeIn(Range area, Message areaName, Chip chip) {
        if (format != ImageFormat.RAW) {
            if (!chip.whole().contains(contents.span())) {
                throw new InputException(Message.of(
                                "{file} holds data at {span}, but the {chip} has {size} ({whole}).",
                                file,
                                contents.span(),
                                chip,
                                Numbers.size(chip.size()),
                                chip.whole())
                        .then(
                                "If its addresses are a processor's, move them with the offset -{base}.",
                                Numbers.address(contents.span().start() - offset.orElse(0))));
            }
            return contents;
        }
        long start = offset.orElse(area.start());
        if (start < area.start() || start >= area.end()) {
            throw new InputException(Message.of(
                    "The offset {offset} lies outside {area} ({range}). Choose one inside it.",
                    (start < 0 ? "-" : "") + Numbers.address(Math.abs(start)),
                    areaName,
                    area));
        }
        if (start + size() > area.end()) {
            Message excess = Numbers.sizeMessage(start + size() - area.end());
            throw new InputException(Message.of(
                            "{file} holds {size}, but {area} has only {room} from {start}.",
                            file,
                            exactly(size()),
                            areaName,
                            exactly(area.end() - start),
                            Numbers.address(start))
                    .then(
                            start > area.start()
                                    ? Message.of(
                                            "Shorten the file by {excess}, lower the offset, or use a larger chip.",
                                            excess)
                                    : Message.of("Shorten the file by {excess} or use a larger chip.", excess)));
        }
        return contents.moved((int) start);
    }

    private static Message exactly(long bytes) {
        Message plain = Message.count(bytes, "{count} byte", "{count} bytes");
        return bytes % Numbers.KIB == 0 ? Message.of("{bytes} ({size})", plain, Numbers.size(bytes)) : plain;
    }

    /** NIO gives the clearer errors, but its streams cannot be buffered over a pipe. */
    private static InputStream open(Path file) throws IOException {
        file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
        return new FileInputStream(file.toFile());
    }

    /** Old tools pad text to a block with zeros, which in a file called .bin are more likely data. */
    private static String unpadded(String start, String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(".bin") ? start : RecordLines.trim(start);
    }

    /** Records count only in a file that is text throughout, so a binary may start with anything. */
    private static Optional<ImageFormat> formatOf(String start) {
        if (start.chars().anyMatch(c -> c < ' ' && !Character.isWhitespace(c) && c != RecordLines.CTRL_Z)) {
            return Optional.empty();
        }
        for (String line : start.lines()
                .map(RecordLines::trim)
                .filter(text -> !text.isEmpty())
                .limit(SNIFFED_LINES)
                .toList()) {
            if (HEX_RECORD.matcher(line).matches()) {
                return Optional.of(ImageFormat.HEX);
            }
            if (S_RECORD.matcher(line).matches()) {
                return Optional.of(ImageFormat.SREC);
            }
        }
        return Optional.empty();
    }

    private static Image readRaw(String file, InputStream in) throws IOException {
        List<Image> pieces = new ArrayList<>();
        int size = 0;
        for (byte[] piece = in.readNBytes(Numbers.MIB / 4); piece.length > 0; piece = in.readNBytes(Numbers.MIB / 4)) {
            pieces.add(Image.of(size, piece));
            size += piece.length;
            checkSize(file, size, Chip.LARGEST_SIZE);
        }
        return Image.union(pieces);
    }

    private static void checkSize(String file, long size, long limit) {
        if (size > limit) {
            throw new InputException(Message.of(
                    "{file} is over the limit of {limit} for its format; no chip holds more than {largest}. Check that it is the file you meant.",
                    file,
                    Numbers.size(limit),
                    Numbers.size(Chip.LARGEST_SIZE)));
        }
    }
}
