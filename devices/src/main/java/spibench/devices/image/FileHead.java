package spibench.devices.image;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.core.Numbers;
import spibench.devices.files.TextFiles;

/**
 * As much of a file's start as it takes to tell records from a binary.
 *
 * @param records the kind of record that it holds, if it is text
 */
@SuppressWarnings("ArrayRecordComponent") // it is never compared, and it stays in this package
record FileHead(byte[] bytes, Charset charset, Optional<ImageFormat> records) {
    private static final int FIRST_LOOK = 64 * Numbers.KIB;

    /** Text with no record in this many bytes is data. No heading is that long. */
    private static final int LONGEST_HEADING = 16 * Numbers.MIB;

    /** In the first lines a record counts even if it is damaged. Further down, a line could look like one by chance. */
    private static final int FIRST_LINES = 8;

    private static final Pattern RECORD = Pattern.compile(":(?<hex>\\p{XDigit}{8,})|[Ss][0-9](?<srec>\\p{XDigit}{6,})");
    private static final String ERASED_FLASH = "\u00FF".repeat(16);

    static FileHead read(String file, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(FIRST_LOOK);
        Charset charset = TextFiles.wideCharset(bytes).orElse(StandardCharsets.UTF_8);
        while (true) {
            String text = unpadded(new String(bytes, charset), file);
            if (isBinary(text) || new String(bytes, StandardCharsets.ISO_8859_1).contains(ERASED_FLASH)) {
                return new FileHead(bytes, charset, Optional.empty());
            }
            Optional<ImageFormat> records = recordsIn(text);
            byte[] more = records.isPresent() || bytes.length >= LONGEST_HEADING
                    ? new byte[0]
                    : in.readNBytes(3 * bytes.length);
            if (more.length == 0) {
                return new FileHead(bytes, charset, records);
            }
            bytes = ByteBuffer.allocate(bytes.length + more.length)
                    .put(bytes)
                    .put(more)
                    .array();
        }
    }

    /** The whole file, given what is left of it. A pipe cannot be opened again. */
    InputStream followedBy(InputStream rest) {
        return new SequenceInputStream(new ByteArrayInputStream(bytes), rest);
    }

    /** Old tools pad text to a block with zeros, which in a file called .bin are more likely data. */
    private static String unpadded(String text, String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(".bin") ? text : RecordLines.trim(text);
    }

    /** Records count only in a file that is text throughout, so a binary may start with anything. */
    private static boolean isBinary(String text) {
        return text.chars().anyMatch(c -> c < ' ' && !Character.isWhitespace(c) && c != RecordLines.CTRL_Z);
    }

    private static Optional<ImageFormat> recordsIn(String text) {
        Iterator<String> lines = text.lines()
                .map(RecordLines::trim)
                .filter(line -> !line.isEmpty() && !RecordLines.isComment(line))
                .iterator();
        for (int number = 0; lines.hasNext(); number++) {
            String line = lines.next();
            Matcher record = RECORD.matcher(line);
            if (record.lookingAt()) {
                boolean intel = record.group("hex") != null;
                boolean early = number < FIRST_LINES && record.end() == line.length();
                if (early || isWhole(record.group(intel ? "hex" : "srec"), intel)) {
                    return Optional.of(intel ? ImageFormat.HEX : ImageFormat.SREC);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the count byte and the checksum are right. */
    private static boolean isWhole(String digits, boolean intel) {
        if (digits.length() != 2 * (HexFormat.fromHexDigits(digits, 0, 2) + (intel ? 5 : 1))) {
            return false;
        }
        return (byte) RecordLines.sum(HexFormat.of().parseHex(digits)) == (intel ? 0 : -1);
    }
}
