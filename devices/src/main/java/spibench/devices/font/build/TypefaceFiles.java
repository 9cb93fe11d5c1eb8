package spibench.devices.font.build;

import java.awt.Font;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.files.TextFiles;
import spibench.devices.files.UserFiles;
import spibench.devices.font.HexFonts;

/** Tells the kinds of font file apart by their contents. */
final class TypefaceFiles {
    private static final int LARGEST_FILE = 256 * Numbers.MIB;
    private static final int UNIFONT_HEIGHT = 16;
    private static final Set<String> OUTLINE_MARKS = Set.of("\0\1\0\0", "true", "OTTO", "ttcf");
    private static final String GZIP_MARK = "\037\213";

    private TypefaceFiles() {}

    static Typeface read(Path file, String face) {
        byte[] bytes = UserFiles.read(file, LARGEST_FILE);
        return OUTLINE_MARKS.contains(mark(bytes)) && Files.isRegularFile(file)
                ? OutlineTypeface.open(() -> Font.createFonts(file.toFile()), file.toString(), face)
                : parse(bytes, file.toString(), face, LARGEST_FILE);
    }

    static Typeface parse(byte[] file, String name, String face, int largest) {
        byte[] bytes = mark(file).startsWith(GZIP_MARK) ? unpack(file, name, largest) : file;
        if (bytes.length == 0) {
            throw new InputException(Message.of("{file} is empty.", name).then("Check that it is the file you meant."));
        }
        if (OUTLINE_MARKS.contains(mark(bytes))) {
            return OutlineTypeface.open(() -> Font.createFonts(new ByteArrayInputStream(bytes)), name, face);
        }
        if (mark(bytes).equals(PcfReader.MARK)) {
            return PcfReader.read(bytes, name);
        }
        // Only ASCII matters in these formats, and their comments come in every code page.
        String text =
                new String(bytes, TextFiles.wideCharset(bytes).orElse(StandardCharsets.UTF_8)).replace("\uFEFF", "");
        if (BdfReader.recognises(text)) {
            return BdfReader.read(text, name);
        }
        if (HexFonts.recognises(text)) {
            return Typeface.of(name, HexFonts.parse(text, name, UNIFONT_HEIGHT));
        }
        throw new InputException(Message.of("{file} is not a BDF, PCF, Unifont .hex, TrueType or OpenType font.", name)
                .then("Unpack it if it is an archive, and convert WOFF to one of these."));
    }

    private static String mark(byte[] bytes) {
        return new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    }

    private static byte[] unpack(byte[] packed, String name, int largest) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            byte[] bytes = in.readNBytes(largest);
            if (in.read() >= 0) {
                throw new InputException(
                        Message.of("{file} unpacks to more than {size}.", name, Numbers.sizeMessage(largest))
                                .then("Check that it is the file you meant."));
            }
            return bytes;
        } catch (IOException damaged) {
            throw new InputException(
                            Message.of("{file} is a damaged gzip file.", name).then("Get a complete copy of it."))
                    .causedBy(damaged);
        }
    }
}
