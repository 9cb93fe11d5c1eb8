package spibench.devices.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.files.UserFiles;

/** The kinds of file that hold an image. */
public enum ImageFormat {
    /** The bytes themselves, without addresses. */
    RAW,
    /** Intel HEX. */
    HEX,
    /** Motorola S-records. */
    SREC;

    /** What a file's name says that it is. */
    public static ImageFormat ofName(Path file) {
        return ofName(file.toString());
    }

    static ImageFormat ofName(String file) {
        return switch (endingOf(file)) {
            case "hex", "ihex", "ihx", "mcs" -> HEX;
            case "srec", "s19", "s28", "s37", "mot", "sx" -> SREC;
            default -> RAW;
        };
    }

    static String endingOf(String file) {
        return file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Reads {@code raw}, {@code hex} or {@code srec}, or another usual name for one of them. */
    public static ImageFormat parse(String text) {
        ImageFormat byEnding = ofName(Path.of("file." + text.replaceAll("[^A-Za-z0-9]", "")));
        if (byEnding != RAW || Set.of("bin", "binary").contains(text.toLowerCase(Locale.ROOT))) {
            return byEnding;
        }
        return Names.parse(ImageFormat.class, Message.of("format"), text);
    }

    /** Writes the file whole or not at all. A raw file runs from the first address to the last, with FF in the gaps. */
    public void write(Path file, Image image) {
        UserFiles.write(file, out -> write(out, image));
    }

    /** As {@link #write(Path, Image)}, to a stream that stays open. */
    public void write(OutputStream out, Image image) throws IOException {
        switch (this) {
            case RAW -> {
                for (Range piece : image.span().split(Numbers.MIB)) {
                    out.write(image.bytes(piece));
                }
            }
            case HEX -> IntelHex.write(image, out);
            case SREC -> SRecords.write(image, out);
        }
    }
}
