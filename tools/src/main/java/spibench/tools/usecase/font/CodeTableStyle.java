package spibench.tools.usecase.font;

import java.util.List;
import java.util.stream.Stream;
import spibench.devices.font.CodeRange;
import spibench.devices.font.CodeTable;
import spibench.devices.font.UnicodeStyle;

/** The Unicode tables that can be stored with a font, so that firmware needs none of its own. */
public enum CodeTableStyle {
    /** The ranges of Genitop's GB18030 chips. */
    GENITOP,
    /** An entry for each code point up to FFFF. */
    PLAIN,
    /** Sorted pairs in both directions, as in FatFs. */
    PAIRS;

    List<CodeTable> tables() {
        return switch (this) {
            case GENITOP -> List.of(CodeTable.unicode(0, UnicodeStyle.GB18030.ranges()));
            case PLAIN -> List.of(CodeTable.unicode(0, List.of(new CodeRange(0, Character.MAX_VALUE, 0))));
            case PAIRS ->
                Stream.of(CodeTable.Kind.UNICODE_PAIRS, CodeTable.Kind.GBK_PAIRS)
                        .map(kind -> CodeTable.pairs(kind, 0, CodeTable.PAIRS_OF_GBK + 1))
                        .toList();
        };
    }
}
