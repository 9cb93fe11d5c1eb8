package spibench.devices.font;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;

/** The order of a BIG5 table: the symbols, the frequent hanzi and the less frequent hanzi, with no gaps. */
final class Big5Codes {
    static final int ENTRIES = 13_461;

    /** The codes from A140 to F9FE. */
    static final int CODES = 13_973;

    private static final Charset BIG5 = Charset.forName("Big5");
    private static final int ROW_LENGTH = 157;
    private static final int LOW_TRAILS = 63;
    private static final List<Part> PARTS =
            List.of(new Part(0xA140, 0xA3BF, 0), new Part(0xA440, 0xC67E, 408), new Part(0xC940, 0xF9D5, 5809));

    private record Part(int firstCode, int lastCode, int firstEntry) {}

    private Big5Codes() {}

    /** The number of the character's entry, or -1 if BIG5 lacks it. */
    static int entryOf(int codePoint) {
        int code = code(codePoint);
        for (Part part : PARTS) {
            if (code >= part.firstCode() && code <= part.lastCode()) {
                return part.firstEntry() + place(code) - place(part.firstCode());
            }
        }
        return -1;
    }

    /** The place of the character's code among all codes from A140, or -1 if BIG5 lacks it. */
    static int placeOf(int codePoint) {
        int code = code(codePoint);
        return code == 0 ? -1 : place(code);
    }

    private static int code(int codePoint) {
        byte[] bytes = Character.toString(codePoint).getBytes(BIG5);
        return bytes.length == 2 ? ByteBuffer.wrap(bytes).getChar() : 0;
    }

    private static int place(int code) {
        int trail = code & 0xFF;
        return ((code >> 8) - 0xA1) * ROW_LENGTH + (trail < 0xA1 ? trail - 0x40 : trail - 0xA1 + LOW_TRAILS);
    }
}
