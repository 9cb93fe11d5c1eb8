package spibench.devices.font.internal.gb;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.OptionalInt;

/** GB18030 codes of two or four bytes, held in an {@code int} with the first byte highest. */
public final class GbCodes {
    public static final int NONE = 0;

    /** A superset of GBK, whose choices the vendor's tables follow where Java's GB2312 differs (U+00B7, U+2014). */
    private static final Charset GB18030 = Charset.forName("GB18030");

    private static final int FIRST_LEAD = 0x81;
    private static final int LEADS = 126;

    /** Loaded at its first use. */
    private static final class Gbk {
        static final Charset CP936 = Charset.forName("x-mswin-936");
    }

    private GbCodes() {}

    /** The character's code, or {@link #NONE} for ASCII and for what is no character. */
    public static int of(int codePoint) {
        ByteBuffer bytes = ByteBuffer.wrap(Character.toString(codePoint).getBytes(GB18030));
        return switch (bytes.remaining()) {
            case 2 -> bytes.getChar();
            case 4 -> bytes.getInt();
            default -> NONE;
        };
    }

    /** The character with this code; empty where the standard assigns none. */
    public static OptionalInt character(int code) {
        int length = isFourBytes(code) ? 4 : 2;
        int codePoint =
                new String(ByteBuffer.allocate(4).putInt(code).array(), 4 - length, length, GB18030).codePointAt(0);
        return codePoint == 0xFFFD || Character.getType(codePoint) == Character.PRIVATE_USE
                ? OptionalInt.empty()
                : OptionalInt.of(codePoint);
    }

    /** Whether code page 936 has two bytes for the character. GB18030 added the euro sign and about 90 more. */
    public static boolean isInGbk(int codePoint) {
        return Character.getType(codePoint) != Character.PRIVATE_USE
                && Character.toString(codePoint).getBytes(Gbk.CP936).length == 2;
    }

    public static boolean isFourBytes(int code) {
        return code >>> 16 != 0;
    }

    /** The place of a four-byte code among all four-byte codes. */
    public static int ordinal(int code) {
        int first = (code >>> 24) - FIRST_LEAD;
        int second = ((code >> 16) & 0xFF) - '0';
        int third = ((code >> 8) & 0xFF) - FIRST_LEAD;
        return ((first * 10 + second) * LEADS + third) * 10 + (code & 0xFF) - '0';
    }

    /** The inverse of {@link #ordinal}. */
    public static int atOrdinal(int ordinal) {
        return (ordinal / (100 * LEADS) + FIRST_LEAD) << 24
                | (ordinal / (10 * LEADS) % 10 + '0') << 16
                | (ordinal / 10 % LEADS + FIRST_LEAD) << 8
                | (ordinal % 10 + '0');
    }
}
