package spibench.devices.font;

import java.nio.charset.Charset;
import java.util.OptionalInt;

/** What an ASCII table holds after 7Eh. In a map it is the key {@code code_page}. */
public enum CodePage {
    /** ISO 8859-1, from A0h. */
    LATIN_1,
    /** Windows-1252: Latin-1, with the euro sign and more from 80h. */
    CP1252,
    /** Code page 437, that of the IBM PC. */
    CP437,
    /** Code page 437 with E9h and EAh swapped, as in Genitop's printer font. */
    CP437_GENITOP,
    /** The 32 pinyin letters, from 80h. In a table that starts at 21h they follow 7Eh directly. */
    PINYIN,
    /** Unknown: the slots can be shown by number only. */
    NONE;

    private static final int DELETE = 0x7F;
    private static final int UPPER_HALF = 0x80;
    private static final int UNASSIGNED = 0xFFFD;
    private static final int END = 0x100;
    private static final String PINYIN_LETTERS = "āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜüêɑḿńňǹɡ";

    /** The character with this code, in a table that starts at {@code firstCode}; empty for a control or a gap. */
    OptionalInt character(int code, int firstCode) {
        if (code >= END) {
            return OptionalInt.empty();
        }
        int character = code < DELETE ? code : afterAscii(code, firstCode);
        return character == UNASSIGNED || Character.isISOControl(character)
                ? OptionalInt.empty()
                : OptionalInt.of(character);
    }

    private int afterAscii(int code, int firstCode) {
        return switch (this) {
            case LATIN_1 -> code;
            case CP1252 -> decode(code, "windows-1252");
            case CP437 -> decode(code, "IBM437");
            case CP437_GENITOP -> decode(code == 0xE9 ? 0xEA : code == 0xEA ? 0xE9 : code, "IBM437");
            case PINYIN -> {
                int place = code - (firstCode == '!' ? DELETE : UPPER_HALF);
                yield place >= 0 && place < PINYIN_LETTERS.length()
                        ? PINYIN_LETTERS.charAt(place)
                        : GlyphIndex.NO_CHARACTER;
            }
            case NONE -> GlyphIndex.NO_CHARACTER;
        };
    }

    private static int decode(int code, String charset) {
        return new String(new byte[] {(byte) code}, Charset.forName(charset)).charAt(0);
    }
}
