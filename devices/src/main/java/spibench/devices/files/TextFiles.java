package spibench.devices.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;

/** The one place where a user's text file becomes a string, however it was saved. */
public final class TextFiles {
    private static final int SNIFFED_BYTES = 512;
    private static final char CTRL_Z = 0x1A;

    private static final Pattern ODD_CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x19\\x1B-\\x1F]");

    private TextFiles() {}

    /**
     * Reads a file and decodes it as {@link #decode} does.
     *
     * @throws InputException if it cannot be read, has more than {@code limit} bytes, or is not text
     */
    public static String read(Path file, int limit) {
        return decode(UserFiles.read(file, limit), file.toString());
    }

    /**
     * Decodes UTF-8, UTF-16, UTF-32 or GB18030, drops a byte-order mark and a trailing Ctrl-Z, and turns every line end
     * into {@code \n}.
     *
     * @throws InputException if the bytes are not text; the message calls them {@code name}
     */
    public static String decode(byte[] bytes, String name) {
        Optional<Charset> wide = wideCharset(bytes);
        String text = (wide.isPresent() ? strictly(bytes, wide.get()) : unmarked(bytes))
                .orElseThrow(
                        () -> new InputException(Message.of("{file} is not text in UTF-8, UTF-16 or GB18030.", name)
                                .then("Save it as UTF-8.")));
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == CTRL_Z) {
            end--;
        }
        return text.substring(text.startsWith("\uFEFF") ? 1 : 0, end).replaceAll("\r*\n|\r", "\n");
    }

    /** UTF-16 or UTF-32 if the bytes start with such a mark, or have the zero bytes of ASCII stored as UTF-16. */
    public static Optional<Charset> wideCharset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName(start.equals("fffe0000") ? "UTF-32LE" : "UTF-32BE"));
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return Optional.of(start.startsWith("fffe") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < sniffed; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 8 <= sniffed) {
            return Optional.empty();
        }
        return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }

    /** Chinese in UTF-16 has few zero bytes. It is assumed only where the bytes are no sensible text otherwise. */
    private static Optional<String> unmarked(byte[] bytes) {
        Optional<String> narrow =
                strictly(bytes, StandardCharsets.UTF_8).or(() -> strictly(bytes, Charset.forName("GB18030")));
        return narrow.filter(TextFiles::isSensible)
                .or(() -> Stream.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
                        .flatMap(charset -> strictly(bytes, charset).stream())
                        .filter(text -> isSensible(text)
                                && Charset.forName("GB2312").newEncoder().canEncode(text))
                        .findFirst())
                .or(() -> narrow);
    }

    private static boolean isSensible(String text) {
        return !ODD_CONTROL.matcher(text).find();
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notThisCharset) {
            return Optional.empty();
        }
    }
}
