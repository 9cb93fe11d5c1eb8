package spibench.devices.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.core.Message;

/** The one place where a user's text file becomes a string, however it was saved. */
public final class TextFiles {
    private static final int SNIFFED_BYTES = 512;
    private static final char CTRL_Z = 0x1A;

    private static final Pattern ODD_CONTROL = Pattern.compile("[\\x00-\\x08\\x0E-\\x19\\x1B-\\x1F]");

    /** One of TOML's four kinds of string, or else a comment. */
    private static final Pattern STRING_OR_COMMENT = Pattern.compile("(?s)\"{3}(?:\\\\.|(?!\"{3}).)*+\"*+"
            + "|'{3}(?:(?!'{3}).)*+'*+"
            + "|\"(?:\\\\.|[^\"\\r\\n])*+\"?"
            + "|'[^'\\r\\n]*+'?"
            + "|(?<comment>#[^\\r\\n]*+)");

    private static final int SHORTEST_UTF_16 = 4;
    private static final int SHOWN_CHARACTERS = 12;
    private static final ThreadLocal<@Nullable Charset> STATED = new InheritableThreadLocal<>();

    private TextFiles() {}

    /**
     * Runs some work with the encoding that the user stated. It applies to each file that the work reads, on this
     * thread or on one that it starts, unless the file is plainly UTF-8 or UTF-16.
     */
    public static <T> T withEncoding(Charset encoding, Supplier<T> work) {
        Charset before = STATED.get();
        STATED.set(encoding);
        try {
            return work.get();
        } finally {
            STATED.set(before);
        }
    }

    /**
     * The encoding with this name, such as {@code gbk} or {@code windows-1252}.
     *
     * @throws InputException if Java knows none by this name
     */
    public static Charset encoding(String name) {
        try {
            Charset named = Charset.forName(name.strip());
            // Editors say GB2312 for any of its supersets.
            return List.of("GB2312", "GBK").contains(named.name()) ? EncodingEvidence.GB18030 : named;
        } catch (IllegalArgumentException unknown) {
            throw new InputException(Message.of("'{name}' is not a known encoding.", name)
                            .then("Give a name such as gbk, big5, shift_jis or windows-1252."))
                    .causedBy(unknown);
        }
    }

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
     * into {@code \n}. Any other encoding must be {@linkplain #withEncoding stated}, and so must GB18030 where the
     * text could as well be in another.
     *
     * @throws InputException if the bytes are not text, or their encoding is ambiguous; the message calls them {@code name}
     */
    public static String decode(byte[] bytes, String name) {
        Optional<Charset> wide = wideCharset(bytes);
        return tidied(wide.isPresent() ? in(wide.get(), bytes, name) : unmarked(bytes, name));
    }

    /**
     * As {@link #decode}, for TOML and other files whose comments start with {@code #}. A comment may be in any encoding;
     * what cannot be read of it becomes {@code ?}. The values are UTF-8 if they can be, or else GB18030 unless they look
     * like another encoding.
     *
     * @throws InputException if the bytes are not text, or the encoding of a value is ambiguous
     */
    public static String decodeSettings(byte[] bytes, String name) {
        if (wideCharset(bytes).isPresent()) {
            return decode(bytes, name);
        }
        return usualSettings(bytes)
                .or(() -> usualSettings(withAsciiComments(bytes)))
                .map(TextFiles::tidied)
                .orElseGet(() -> decode(withAsciiComments(bytes), name));
    }

    private static Optional<String> usualSettings(byte[] bytes) {
        return STATED.get() != null
                ? Optional.empty()
                : strictly(bytes, StandardCharsets.UTF_8)
                        .or(() ->
                                strictly(bytes, EncodingEvidence.GB18030).filter(EncodingEvidence::isPlausiblyChinese))
                        .filter(TextFiles::isSensible);
    }

    private static byte[] withAsciiComments(byte[] bytes) {
        byte[] plain = bytes.clone();
        Matcher token = STRING_OR_COMMENT.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
        while (token.find()) {
            for (int at = token.start("comment"); at < token.end("comment"); at++) {
                plain[at] = bytes[at] < 0 ? (byte) '?' : bytes[at];
            }
        }
        return plain;
    }

    private static String tidied(String text) {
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

    private static String unmarked(byte[] bytes, String name) {
        Charset stated = STATED.get();
        Optional<String> utf8 = strictly(bytes, StandardCharsets.UTF_8);
        if (utf8.filter(TextFiles::isSensible).isPresent()) {
            return utf8OrGb2312(utf8.get(), bytes, name, stated);
        }
        if (stated != null) {
            return in(stated, bytes, name);
        }
        Optional<String> chinese = strictly(bytes, EncodingEvidence.GB18030);
        return chinese.filter(text -> isSensible(text) && EncodingEvidence.isClearlyChinese(text))
                .or(() -> chinese.filter(TextFiles::isSensible).isPresent() ? Optional.empty() : utf16(bytes))
                .or(() -> utf8)
                .orElseThrow(() -> chinese.isPresent()
                        ? ambiguous(bytes, name, EncodingEvidence.WESTERN)
                        : InputException.at(
                                name,
                                firstFaultyLine(bytes, StandardCharsets.UTF_8),
                                Message.of("this is not text in UTF-8, UTF-16 or GB18030.")
                                        .then("Save the file as UTF-8, or state its encoding.")));
    }

    private static String utf8OrGb2312(String utf8, byte[] bytes, String name, @Nullable Charset stated) {
        if (!EncodingEvidence.couldBeGb2312(utf8)) {
            return utf8;
        }
        if (stated == null && EncodingEvidence.isUnlikely(utf8)) {
            throw ambiguous(bytes, name, StandardCharsets.UTF_8);
        }
        return EncodingEvidence.GB18030.equals(stated) ? new String(bytes, EncodingEvidence.GB18030) : utf8;
    }

    /** Chinese in UTF-16 has few zero bytes. It is assumed only where the bytes are no sensible text otherwise. */
    private static Optional<String> utf16(byte[] bytes) {
        boolean controls = !isSensible(new String(bytes, StandardCharsets.ISO_8859_1));
        return Stream.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)
                .flatMap(charset -> strictly(bytes, charset).stream())
                .filter(text -> isSensible(text)
                        && Charset.forName("GB2312").newEncoder().canEncode(text))
                // A few bytes of Western text can be a few rare hanzi in UTF-16.
                .filter(text ->
                        controls || (text.length() >= SHORTEST_UTF_16 && EncodingEvidence.isClearlyChinese(text)))
                .findFirst();
    }

    private static String in(Charset encoding, byte[] bytes, String name) {
        return strictly(bytes, encoding)
                .orElseThrow(() -> InputException.at(
                        name,
                        firstFaultyLine(bytes, encoding),
                        Message.of("this is not text in {encoding}.", encoding.name())
                                .then("Save the file as UTF-8, or state its encoding.")));
    }

    /** Shows the first place that is not ASCII in both readings. */
    private static InputException ambiguous(byte[] bytes, String name, Charset other) {
        int first = IntStream.range(0, bytes.length)
                .filter(at -> bytes[at] < 0)
                .findFirst()
                .orElse(0);
        String before = new String(bytes, 0, first, StandardCharsets.US_ASCII);
        int start = Math.max(
                first - SHOWN_CHARACTERS / 2, Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
        return InputException.at(
                name,
                lineAfter(before),
                Message.of(
                                "the encoding is ambiguous. This reads \"{western}\" in {encoding}, but \"{chinese}\" in GBK.",
                                excerpt(bytes, start, other),
                                other.name(),
                                excerpt(bytes, start, EncodingEvidence.GB18030))
                        .then(
                                other.equals(StandardCharsets.UTF_8)
                                        ? Message.of("State its encoding.")
                                        : Message.of("Save the file as UTF-8, or state its encoding.")));
    }

    private static String excerpt(byte[] bytes, int start, Charset encoding) {
        return new String(bytes, start, Math.min(bytes.length - start, 4 * SHOWN_CHARACTERS), encoding)
                .codePoints()
                .takeWhile(character -> !Character.isISOControl(character))
                .limit(SHOWN_CHARACTERS)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private static int firstFaultyLine(byte[] bytes, Charset encoding) {
        String text = new String(bytes, encoding);
        return lineAfter(text.substring(0, Math.max(0, text.indexOf(0xFFFD))));
    }

    private static int lineAfter(String start) {
        return (int) (start + ".").lines().count();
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
