package spibench.devices.font.scan.internal.find;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import spibench.devices.font.CodeTable;
import spibench.devices.font.scan.internal.measure.Dump;

/** Finds sorted pairs of a code point and a GBK code, low byte first, as FatFs keeps them. */
final class PairTableFinder {
    private static final int PAIR_BYTES = 4;

    /** The pairs of these characters are sought. There are two in case a byte is lost. */
    private static final List<Character> ANCHORS = List.of('一', '啊');

    /** A table for GB2312 alone still has its 6763 hanzi. */
    private static final int FEWEST_RIGHT = 6000;

    /** The table ends where so many pairs in a row are not those of the standard. */
    private static final int LONGEST_GAP = 100;

    private static final Charset GBK = Charset.forName("x-mswin-936");

    private final Dump dump;
    private final CodeTable.Kind kind;
    private final ByteBuffer words;

    /** The last right pair in one direction, and how many were right on the way. */
    private record Reach(int address, int right) {}

    PairTableFinder(Dump dump, CodeTable.Kind kind) {
        this.dump = dump;
        this.kind = kind;
        this.words = ByteBuffer.wrap(dump.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** {@code text} is the dump as Latin-1. */
    List<CodeTableFinder.Found> find(String text) {
        List<CodeTableFinder.Found> found = new ArrayList<>();
        for (char character : ANCHORS) {
            String anchor = anchor(character);
            for (int at = text.indexOf(anchor); at >= 0; at = text.indexOf(anchor, at + 1)) {
                int address = at;
                if (found.stream().noneMatch(known -> known.table().range().contains(address))) {
                    tableAround(address).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    private String anchor(char character) {
        char code = (char) codeOf(character);
        ByteBuffer pair = ByteBuffer.allocate(PAIR_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        pair.putChar(isByCode() ? code : character).putChar(isByCode() ? character : code);
        return new String(pair.array(), StandardCharsets.ISO_8859_1);
    }

    private Optional<CodeTableFinder.Found> tableAround(int anchor) {
        Reach first = reach(anchor, -1);
        Reach last = reach(anchor, 1);
        int right = first.right() + 1 + last.right();
        int pairs = (last.address() - first.address()) / PAIR_BYTES + 1;
        if (right < FEWEST_RIGHT || pairs > Character.MAX_VALUE) {
            return Optional.empty();
        }
        int end = last.address() + PAIR_BYTES;
        boolean endsWithZeros = dump.holds(end, PAIR_BYTES) && dump.ink(end, PAIR_BYTES) == 0;
        CodeTable table = CodeTable.pairs(kind, first.address(), pairs + (endsWithZeros ? 1 : 0));
        return Optional.of(new CodeTableFinder.Found(table, right / (double) pairs));
    }

    private Reach reach(int anchor, int direction) {
        int last = anchor;
        int right = 0;
        for (int at = anchor + direction * PAIR_BYTES;
                dump.holds(at, PAIR_BYTES) && Math.abs(at - last) <= LONGEST_GAP * PAIR_BYTES;
                at += direction * PAIR_BYTES) {
            if (direction * (words.getChar(at) - words.getChar(last)) > 0 && isStandard(at)) {
                last = at;
                right++;
            }
        }
        return new Reach(last, right);
    }

    private boolean isStandard(int address) {
        char key = words.getChar(address);
        char value = words.getChar(address + 2);
        int code = isByCode() ? key : value;
        return code >= 0x80 && codeOf(isByCode() ? value : key) == code;
    }

    private boolean isByCode() {
        return kind == CodeTable.Kind.GBK_PAIRS;
    }

    private static int codeOf(char character) {
        byte[] bytes = String.valueOf(character).getBytes(GBK);
        return bytes.length == 2 ? ByteBuffer.wrap(bytes).getChar() : bytes[0] & 0xFF;
    }
}
