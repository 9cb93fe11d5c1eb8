package spibench.devices.font.scan.internal.find;

import spibench.devices.font.GlyphIndex;
import spibench.devices.font.SlotOrder;
import spibench.devices.font.scan.internal.measure.InkContrast;

/**
 * The parts of a Chinese font, each known by pairs of a simple and a dense character. The two of a pair lie within a
 * hundred slots of each other, so that a blank region followed by a busy one does not pass for the pattern.
 */
enum HanziBlock {
    /** The 3755 common hanzi of GB2312. */
    LEVEL_1("一丫厂广卜入人八个二了丁少勺十飞亡心户小卡汀义夕", "臃醒播罐蹦赡撒搬腹蝶麓雕甥骚曙覆酮蟹糊嫌糠糖鹰巍"),
    /** Its 3008 rarer ones. */
    LEVEL_2("丶冫氵丿冖灬宀丨亠艹忄丬辶扌彳纟饣礻疒钅", "靥冁懵鼗嬴臁屦毓蠃馨馕慵遘攥幔嬲獯黼镛瞰"),
    /** What GBK adds. */
    GBK("丷乛乀爫巜牜糹汄凢癶飠罒氺厃辷訁罓孒卪匸", "亹亸亀爛幱牗糰毈兤癇飜繭毊匷輣觼纏孇匱匭"),
    /** The four-byte codes that GB18030 adds. */
    EXTENSION_A("㐅䒑㣺㓁㓀㲿㐃㓅㝉㝳㐱㲼㳆㝋㣉㕕䒔㣔䇂㠪", "㐤䑍㢙㔏㔒㱹㐡㔧㜶㜲㑼㲲㲱㜼㡪㔶䐹㢚䆂㠠");

    private final String light;
    private final String heavy;

    HanziBlock(String light, String heavy) {
        this.light = light;
        this.heavy = heavy;
    }

    String light() {
        return light;
    }

    String heavy() {
        return heavy;
    }

    InkContrast in(SlotOrder order) {
        return new InkContrast(GlyphIndex.of(order), light, heavy);
    }
}
