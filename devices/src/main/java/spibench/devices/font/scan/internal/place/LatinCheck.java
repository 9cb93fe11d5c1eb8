package spibench.devices.font.scan.internal.place;

import java.util.ArrayList;
import java.util.List;
import spibench.core.Message;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.scan.internal.measure.AsciiInk;
import spibench.devices.font.scan.internal.measure.Box;
import spibench.devices.font.scan.internal.measure.Indexes;
import spibench.devices.font.scan.internal.measure.Records;
import spibench.devices.font.scan.internal.measure.Script;

/** Checks every glyph of an ASCII or digit table against the entry that the map will have for it. */
public final class LatinCheck {
    /** Each of these runs is compared with the usual ink by itself, since a font may stop early or hold other signs. */
    private static final List<String> RUNS = List.of("!@", "@`", "`z");

    private static final double LEAST_CORRELATION = 0.45;

    /** Italics reach past their width by a dot or two. If this share of all ink does, the numbers are no widths. */
    private static final double MOST_CUT_OFF = 0.05;

    private LatinCheck() {}

    /** What speaks against the table. A Chinese one has been checked already, and gets no more. */
    public static List<Message> doubts(Script script, Records records, FontTable table) {
        List<Message> doubts = new ArrayList<>();
        if (script == Script.LATIN) {
            Records printable = records.from(table.index().slotOf('!').orElseThrow());
            for (String run : RUNS) {
                if (AsciiInk.correlation(printable, run.charAt(0), run.charAt(1)) < LEAST_CORRELATION) {
                    doubts.add(Message.of(
                            "The glyphs from {first} to {last} do not seem to be those of ASCII.",
                            run.charAt(0),
                            run.charAt(1)));
                }
            }
            if (doubts.isEmpty()
                    && table.index().slotOf('~').isPresent()
                    && !endsLikeAscii(printable, table.format())) {
                doubts.add(Message.of("The glyphs from {first} to {last} do not seem to be those of ASCII.", '{', '~'));
            }
        }
        if (table.format().proportional() && shareCutOff(records, table) > MOST_CUT_OFF) {
            doubts.add(Message.of("Many glyphs have dots beyond their stored width, and these are not drawn."));
        }
        return doubts;
    }

    /** A table has a tall '|' or a flat '~', though a lost byte may spoil one. */
    private static boolean endsLikeAscii(Records printable, GlyphFormat format) {
        Box bar = Box.around(printable.cell('|' - '!', format));
        Box tilde = Box.around(printable.cell('~' - '!', format));
        return bar.height() > 2.5 * bar.width() || tilde.width() > 1.2 * tilde.height();
    }

    private static double shareCutOff(Records records, FontTable table) {
        double all = 0;
        double drawn = 0;
        for (int slot : Indexes.assigned(table.index())) {
            all += inkOf(records.cell(slot, table.format()));
            drawn += inkOf(table.format().decode(records.dump().bytes(), records.addressOf(slot)));
        }
        return 1 - drawn / all;
    }

    private static int inkOf(Glyph glyph) {
        int ink = 0;
        for (int y = 0; y < glyph.height(); y++) {
            for (int x = 0; x < glyph.width(); x++) {
                ink += glyph.level(x, y);
            }
        }
        return ink;
    }
}
