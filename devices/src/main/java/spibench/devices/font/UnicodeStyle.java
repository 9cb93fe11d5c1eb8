package spibench.devices.font;

import java.util.List;

/** The sets of ranges that Genitop's Unicode tables are known to cover. In a map it is the key {@code style}. */
public enum UnicodeStyle {
    /** The GT32L32S0140 and other GB2312 parts. */
    GB2312("00A0-0451 2010-2642 3000-33D5 4E00-9FA5 FE30-FE6B FF01-FF5E FFE0-FFE5"),
    /** The GB18030 parts: the same, then seven more ranges. */
    GB18030("00A0-0451 2010-2642 3000-33D5 4E00-9FA5 FE30-FE6B FF01-FF5E FFE0-FFE5"
            + " F92C-FA29@24656 E816-E864 2E81-2ECA 4947-49B7 4C77-4DAE 3447-3CE0 4056-478D"),
    /** The flash images of the GT-HMI display modules. */
    HMI("00A4-0451 2010-2642 3000-33D5 4E00-9FA5 E766-E864 F92C-FA29 FE30-FFE5"),
    /** The GT21L16S2W and GT21L16S2Y. */
    COMPACT("00A0-00F7 02C7-02C9 2010-2312 2460-2642 3000-3017 3220-3229 4E00-9B54 9C7C-9CE2 9E1F-9FA0"
            + " E76C-E774 FF00-FF5F FFE0-FFE5");

    private final String ranges;

    UnicodeStyle(String ranges) {
        this.ranges = ranges;
    }

    /** The ranges, in the order of their entries. */
    public List<CodeRange> ranges() {
        return CodeRange.parse(List.of(ranges.split(" ")));
    }
}
