package spibench.devices.font;

/** The orders in which tables hold their glyphs. In a map it is the key {@code index}. */
public enum SlotOrder {
    /** By character code, usually from 20h. A {@link CodePage} says what follows 7Eh. */
    ASCII,
    /** The order of a list of characters. */
    LIST,
    /** Pictures known by number. The digits 0 to 9 stand for the first ten. */
    NUMBERED,
    /** The 846 symbols of rows A1-A9, then the hanzi. */
    GB2312,
    /** The 376 symbols of rows A1-A3 and A9, then the hanzi. */
    GB2312_376,
    /** As {@link #GB2312_376}, but the hanzi start at slot 846, and other tables lie in the gap. */
    GB2312_376_GAP,
    /** Rows A1-A3, A6 and A9, then the hanzi from slot 662, as in the GT30L24T3Y. */
    GB2312_662,
    /** The hanzi of GB2312 alone. */
    GB2312_HANZI,
    /** Every row from A1 to F7, the empty ones too, as in the HZK files of PCs. */
    HZK,
    /** The two-byte part of {@link #GB18030}. */
    GBK,
    /** 1038 symbols, the hanzi of GB2312, the rest of GBK, then the four-byte codes of U+3400-4DB5. */
    GB18030,
    /** As {@link #GB18030}, without the 192 symbols of A840-A9A0. */
    GB18030_846,
    /** The hanzi U+3400-4DB5 and U+4E00-9FA5 in the order of Unicode, as in the GT30L16U2W. */
    UNICODE_HANZI,
    /** Six groups of ten pieces of an EAN-13 barcode. The digits stand for the first group. */
    EAN13,
    /** The 107 symbols of Code 128, by value. Printable ASCII stands for its symbols in code set B. */
    CODE128,
    /** Every two-byte code from 8140 to FEFE, 190 in a row, as on ALIENTEK's boards. */
    GBK_190,
    /** As {@link #GB2312_HANZI}, without the five empty slots after D7F9. */
    GB2312_NO_GAP,
    /** Ranges of code points, in the order of Unicode. */
    UNICODE
}
