package spibench.devices.font.build;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Stream;
import spibench.core.InputException;
import spibench.core.Message;

/** What the ENCODING numbers of a BDF or PCF font mean. */
@FunctionalInterface
interface BdfEncoding {
    /** The Unicode character; empty if there is none. */
    OptionalInt character(int code);

    /** The encoding named by the properties CHARSET_REGISTRY and CHARSET_ENCODING. */
    static BdfEncoding of(String registry, String encoding, String file) {
        String name = registry.toUpperCase(Locale.ROOT);
        if (name.isEmpty() || name.matches("ISO-?10646.*|UNICODE.*|FONTSPECIFIC|ASCII|ISO646.*")) {
            return code -> Character.isValidCodePoint(code) ? OptionalInt.of(code) : OptionalInt.empty();
        }
        if (name.startsWith("GB")) {
            // X11 numbers GB2312 by row and cell, without the high bits.
            return through(Charset.forName("GB18030"), name.startsWith("GB2312") ? 0x8080 : 0);
        }
        if (name.startsWith("JISX0208") || name.startsWith("KSC5601")) {
            return through(Charset.forName(name.startsWith("JIS") ? "EUC-JP" : "EUC-KR"), 0x8080);
        }
        if (name.startsWith("JISX0201")) {
            return through(Charset.forName("JIS_X0201"), 0);
        }
        return Stream.of(
                        name.replace("ISO8859", "ISO-8859") + "-" + encoding,
                        name + "-" + encoding,
                        encoding,
                        name.replaceFirst("\\..*", ""))
                .filter(charset -> charset.matches("[A-Za-z][\\w-]*")
                        && !charset.startsWith("JIS")
                        && Charset.isSupported(charset))
                .findFirst()
                .map(charset -> through(Charset.forName(charset), 0))
                .orElseThrow(() -> new InputException(Message.of(
                                "{file} is encoded in {registry}-{encoding}, which is not known here.",
                                file,
                                registry,
                                encoding)
                        .then("Convert it to ISO10646-1.")));
    }

    private static BdfEncoding through(Charset charset, int highBits) {
        return code -> {
            byte[] bytes = code > 0xFF
                    ? ByteBuffer.allocate(2).putChar((char) (code | highBits)).array()
                    : new byte[] {(byte) code};
            String text = new String(bytes, charset);
            boolean valid = code >= 0 && code <= 0xFFFF && text.length() == 1 && text.charAt(0) != 0xFFFD;
            return valid ? OptionalInt.of(text.charAt(0)) : OptionalInt.empty();
        };
    }
}
