package spibench.devices.image;

import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.chip.Chip;

/** A user's image file, read whole and checked before any chip is touched. */
public final class ImageFile {
    /** Enough for the largest chip as 16-byte records in UTF-16. */
    private static final long LARGEST_TEXT = 6L * Chip.LARGEST_SIZE;

    private final String file;
    private final ImageFormat format;
    private final Image contents;
    private final OptionalLong offset;
    private final boolean closed;
    private final List<Message> warnings;

    private ImageFile(
            String file,
            ImageFormat format,
            Image contents,
            OptionalLong offset,
            boolean closed,
            List<Message> warnings) {
        this.warnings = List.copyOf(warnings);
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
        FileHead head = FileHead.read(file, source);
        InputStream in = head.followedBy(source);
        if (head.bytes().length == 0) {
            throw new InputException(Message.of("{file} is empty. Check that it is the file you meant.", file));
        }
        ImageFormat actual = format.or(head::records).orElse(ImageFormat.ofName(file));
        List<Message> warnings = new ArrayList<>();
        if (format.isEmpty() && actual == ImageFormat.RAW) {
            OtherFormat.check(file, head).ifPresent(warnings::add);
        }
        checkSize(file, size, actual == ImageFormat.RAW ? Chip.LARGEST_SIZE : LARGEST_TEXT);
        Image contents;
        boolean closed = true;
        if (actual == ImageFormat.RAW) {
            contents = readRaw(file, in);
        } else {
            RecordLines lines = new RecordLines(file, new InputStreamReader(in, head.charset()));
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
        if (!closed) {
            warnings.add(cutShort(file));
        }
        return new ImageFile(file, actual, contents, offset, closed, warnings);
    }

    private static Message cutShort(String file) {
        return Message.of("{file} has neither a count nor an end record, so it may be cut short.", file);
    }

    /**
     * The same raw file without its first bytes, such as a vendor's header.
     *
     * @throws InputException if the file has addresses of its own, or nothing would be left
     */
    public ImageFile skipping(int bytes) {
        if (bytes == 0) {
            return this;
        }
        if (format != ImageFormat.RAW) {
            throw new InputException(Message.of(
                    "{file} holds records with addresses, so it has no header to skip. Use an offset to move its data.",
                    file));
        }
        if (bytes < 0 || bytes >= size()) {
            throw new InputException(Message.of(
                    "{file} holds {size}, so {skipped} cannot be skipped. Check the length of the header.",
                    file,
                    exactly(size()),
                    exactly(bytes)));
        }
        return new ImageFile(
                file, format, contents.within(Range.between(bytes, size())).moved(-bytes), offset, closed, warnings);
    }

    public ImageFormat format() {
        return format;
    }

    /** Reasons to think that the file, though valid, is not what its user meant. */
    public List<Message> warnings() {
        return warnings;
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
        return closed ? Optional.empty() : Optional.of(cutShort(file).toString());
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
                        .then(OffsetAdvice.forChip(
                                contents.span().start() - offset.orElse(0),
                                contents.span().end() - offset.orElse(0),
                                chip.size())));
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
            throw new InputException(Message.of(
                            "{file} holds {size}, but {area} has only {room} from {start}.",
                            file,
                            exactly(size()),
                            areaName,
                            exactly(area.end() - start),
                            Numbers.address(start))
                    .then(
                            size() <= area.length()
                                    ? Message.of(
                                            "Check the offset: the file fits from {start} or lower.",
                                            Numbers.address(area.end() - size()))
                                    : Message.of(
                                                    "Check that the file is for this chip. It is {excess} too long, which may be a header at its start or padding at its end.",
                                                    Numbers.sizeMessage(start + size() - area.end()))
                                            .then(
                                                    "If it is a header, skip its {count} bytes.",
                                                    start + size() - area.end())));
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
