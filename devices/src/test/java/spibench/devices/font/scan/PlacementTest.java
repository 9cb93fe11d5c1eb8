package spibench.devices.font.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static spibench.devices.font.scan.Tables.onlyFont;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import spibench.devices.font.CodePage;
import spibench.devices.font.GlyphFormat;
import spibench.devices.font.GlyphIndex;
import spibench.devices.font.GlyphLayout;
import spibench.devices.font.SlotOrder;
import spibench.testkit.Bytes;

/** What the scan says of a table must not depend on where the table lies, nor on what lies beside it. */
class PlacementTest {
    private static final Map<Subject, byte[]> TABLES = new EnumMap<>(Subject.class);
    private static final Map<Subject, FoundFont> ALONE = new EnumMap<>(Subject.class);

    enum Subject {
        GB2312_20,
        NO_GAP_11X12,
        ASCII,
        CP437,
        PROPORTIONAL,
        DIGITS,
        FIXED_DIGITS;

        private byte[] draw() {
            return switch (this) {
                case GB2312_20 -> table(20, 20, GlyphLayout.ROWS, false, GlyphIndex.of(SlotOrder.GB2312));
                case NO_GAP_11X12 -> table(11, 12, GlyphLayout.COLUMNS, false, GlyphIndex.of(SlotOrder.GB2312_NO_GAP));
                case ASCII -> table(8, 16, GlyphLayout.COLUMNS, false, GlyphIndex.of(SlotOrder.ASCII));
                case CP437 -> table(12, 24, GlyphLayout.ROWS, false, GlyphIndex.ascii(' ', 224, CodePage.CP437));
                case PROPORTIONAL -> table(16, 16, GlyphLayout.ROWS, true, GlyphIndex.of(SlotOrder.ASCII));
                case DIGITS -> table(18, 24, GlyphLayout.COLUMNS, true, GlyphIndex.list("0123456789.,:'"));
                case FIXED_DIGITS -> table(14, 28, GlyphLayout.ROWS, false, GlyphIndex.list("0123456789,.:"));
            };
        }

        private static byte[] table(int width, int height, GlyphLayout layout, boolean proportional, GlyphIndex index) {
            return Tables.of(new GlyphFormat(width, height, layout, proportional), index);
        }
    }

    enum Neighbour {
        NOISE,
        ERASED,
        ZEROS,
        TEXT,
        FONT;

        private byte[] bytes(int length) {
            return switch (this) {
                case NOISE -> Bytes.noise(length, length);
                case ERASED -> Bytes.filled(length, 0xFF);
                case ZEROS -> new byte[length];
                case TEXT -> Arrays.copyOf("Menu\0Back\0".repeat(length).getBytes(StandardCharsets.US_ASCII), length);
                case FONT -> Tables.joined(new byte[length], Tables.ascii(16, 32, GlyphLayout.ROWS));
            };
        }
    }

    @Property(tries = 40, seed = "14", shrinking = ShrinkingMode.OFF)
    void aTableIsReadTheSameAnywhere(
            @ForAll Subject subject,
            @ForAll Neighbour before,
            @ForAll @IntRange(max = 5000) int distance,
            @ForAll Neighbour after) {
        byte[] table = TABLES.computeIfAbsent(subject, Subject::draw);
        FoundFont alone = ALONE.computeIfAbsent(subject, key -> onlyFont(table));
        byte[] start = before.bytes(distance);

        List<FoundFont> fonts = FontScan.of(Tables.joined(start, table, after.bytes(after == Neighbour.FONT ? 0 : 700)))
                .fonts();

        assertThat(fonts)
                .hasSize(1
                        + (int) Stream.of(before, after)
                                .filter(Neighbour.FONT::equals)
                                .count());
        FoundFont found = fonts.get(before == Neighbour.FONT ? 1 : 0);
        assertThat(alone.table().address()).isZero();
        assertThat(found.table().index()).isEqualTo(alone.table().index());
        assertThat(found.table().format().layout())
                .isEqualTo(alone.table().format().layout());
        if (found.table().address() == start.length) {
            assertThat(found.table().format()).isEqualTo(alone.table().format());
        } else {
            // Zeros on both sides cannot be told from the table's own blank margins, and the scan must say so.
            assertThat(List.of(before, after)).containsOnly(Neighbour.ZEROS);
            assertThat(found.confidence()).isNotEqualTo(Confidence.HIGH);
        }
    }

    @Property(tries = 8, seed = "14", shrinking = ShrinkingMode.OFF)
    void amidZerosTheSameChoiceIsMadeAtEveryAddress(@ForAll Subject subject, @ForAll @IntRange(max = 4096) int shift) {
        byte[] table = TABLES.computeIfAbsent(subject, Subject::draw);
        FoundFont here = onlyFont(Tables.joined(new byte[4096], table, new byte[4096]));

        FoundFont there = onlyFont(Tables.joined(new byte[4096 + shift], table, new byte[4096]));

        assertThat(there.table().address() - shift).isEqualTo(here.table().address());
        assertThat(there.confidence()).isEqualTo(here.confidence());
    }
}
