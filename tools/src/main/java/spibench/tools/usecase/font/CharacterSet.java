package spibench.tools.usecase.font;

import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Names;
import spibench.devices.font.CodePage;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.SlotOrder;

/** The whole sets that a font can be built with, each in its standard order. */
public enum CharacterSet {
    ASCII(GlyphIndex.of(SlotOrder.ASCII)),
    LATIN_1(GlyphIndex.ascii(' ', 224, CodePage.LATIN_1)),
    CP1252(GlyphIndex.ascii(' ', 224, CodePage.CP1252)),
    CP437(GlyphIndex.ascii(' ', 224, CodePage.CP437)),
    PINYIN(GlyphIndex.ascii(' ', 128, CodePage.PINYIN)),
    GB2312(GlyphIndex.of(SlotOrder.GB2312)),
    GB2312_HANZI(GlyphIndex.of(SlotOrder.GB2312_HANZI)),
    GB2312_NO_GAP(GlyphIndex.of(SlotOrder.GB2312_NO_GAP)),
    HZK(GlyphIndex.of(SlotOrder.HZK)),
    GBK(GlyphIndex.of(SlotOrder.GBK)),
    GBK_190(GlyphIndex.of(SlotOrder.GBK_190)),
    GB18030(GlyphIndex.of(SlotOrder.GB18030)),
    UNICODE_HANZI(GlyphIndex.of(SlotOrder.UNICODE_HANZI));

    @SuppressWarnings("ImmutableEnumChecker") // An index never changes.
    private final GlyphIndex index;

    CharacterSet(GlyphIndex index) {
        this.index = index;
    }

    /**
     * The set with this name, such as {@code gbk-190}.
     *
     * @throws InputException listing the names, if there is none
     */
    public static CharacterSet named(String name) {
        return Names.parse(CharacterSet.class, Message.of("character set"), name.strip());
    }

    GlyphIndex index() {
        return index;
    }
}
