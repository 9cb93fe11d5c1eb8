package spibench.devices.font;

import java.util.ArrayList;
import java.util.List;
import spibench.devices.font.internal.gb.GbCodes;

/** GB codes that fill consecutive slots. */
sealed interface CodeBlock {
    int firstSlot();

    int count();

    /** The place of a code in the block; outside 0 to {@code count() - 1} if it is not there. */
    int placeOf(int code);

    int codeAt(int place);

    /** The blocks of an order, by rising slot; none if the order is not by GB code. */
    static List<CodeBlock> of(SlotOrder order) {
        return switch (order) {
            case GB2312 -> List.of(rows(0xA1, 0xA9, 0), hanzi(846));
            case GB2312_376 -> List.of(rows(0xA1, 0xA3, 0), rows(0xA9, 0xA9, 282), hanzi(376));
            case GB2312_376_GAP -> List.of(rows(0xA1, 0xA3, 0), rows(0xA9, 0xA9, 282), hanzi(846));
            case GB2312_662 -> List.of(rows(0xA1, 0xA3, 0), rows(0xA6, 0xA6, 282), rows(0xA9, 0xA9, 376), hanzi(662));
            case GB2312_HANZI -> List.of(hanzi(0));
            case HZK -> List.of(rows(0xA1, 0xF7, 0));
            case GBK -> gbk(true, false);
            case GB18030 -> gbk(true, true);
            case GB18030_846 -> gbk(false, true);
            case GBK_190 -> List.of(new TwoBytes(0x81, 0xFE, 0x40, 0xFE, 0));
            case GB2312_NO_GAP ->
                List.of(rows(0xB0, 0xD6, 0), new TwoBytes(0xD7, 0xD7, 0xA1, 0xF9, 3666), rows(0xD8, 0xF7, 3755));
            case ASCII, LIST, NUMBERED, EAN13, CODE128, UNICODE, UNICODE_HANZI -> List.of();
        };
    }

    private static List<CodeBlock> gbk(boolean extraSymbols, boolean fourBytes) {
        List<CodeBlock> blocks = new ArrayList<>(List.of(rows(0xA1, 0xA9, 0)));
        if (extraSymbols) {
            blocks.add(new TwoBytes(0xA8, 0xA9, 0x40, 0xA0, end(blocks)));
        }
        blocks.add(hanzi(end(blocks)));
        blocks.add(new TwoBytes(0x81, 0xA0, 0x40, 0xFE, end(blocks)));
        blocks.add(new TwoBytes(0xAA, 0xFE, 0x40, 0xA0, end(blocks)));
        if (fourBytes) {
            blocks.add(new ExtensionA(end(blocks)));
        }
        return List.copyOf(blocks);
    }

    /** The first slot after these blocks. */
    static int end(List<CodeBlock> blocks) {
        CodeBlock last = blocks.get(blocks.size() - 1);
        return last.firstSlot() + last.count();
    }

    private static CodeBlock hanzi(int firstSlot) {
        return rows(0xB0, 0xF7, firstSlot);
    }

    private static CodeBlock rows(int firstLead, int lastLead, int firstSlot) {
        return new TwoBytes(firstLead, lastLead, 0xA1, 0xFE, firstSlot);
    }

    /** A rectangle of lead and trail bytes. No code has the trail byte 7F. */
    record TwoBytes(int firstLead, int lastLead, int firstTrail, int lastTrail, int firstSlot) implements CodeBlock {
        private static final int SKIPPED = 0x7F;

        @Override
        public int count() {
            return (lastLead - firstLead + 1) * rowLength();
        }

        @Override
        public int placeOf(int code) {
            int trail = code & 0xFF;
            if (GbCodes.isFourBytes(code) || trail < firstTrail || trail > lastTrail || trail == SKIPPED) {
                return -1;
            }
            return ((code >> 8) - firstLead) * rowLength() + column(trail);
        }

        @Override
        public int codeAt(int place) {
            int trail = firstTrail + place % rowLength();
            return (firstLead + place / rowLength()) << 8
                    | (firstTrail < SKIPPED && trail >= SKIPPED ? trail + 1 : trail);
        }

        private int rowLength() {
            return column(lastTrail) + 1;
        }

        private int column(int trail) {
            return trail - firstTrail - (firstTrail < SKIPPED && trail > SKIPPED ? 1 : 0);
        }
    }

    /** The four-byte codes of U+3400 to U+4DB5. */
    record ExtensionA(int firstSlot) implements CodeBlock {
        private static final int FIRST = GbCodes.ordinal(0x8139EE39);
        private static final int LAST = GbCodes.ordinal(0x82358738);

        @Override
        public int count() {
            return LAST - FIRST + 1;
        }

        @Override
        public int placeOf(int code) {
            return GbCodes.isFourBytes(code) ? GbCodes.ordinal(code) - FIRST : -1;
        }

        @Override
        public int codeAt(int place) {
            return GbCodes.atOrdinal(FIRST + place);
        }
    }
}
