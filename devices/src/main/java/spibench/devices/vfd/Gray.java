package spibench.devices.vfd;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.Numbers;

/**
 * The whole gray setting of the tube: which outputs take their brightness from a gray level, and where.
 *
 * @param levels a level from 0 to 255 for each output that is to be gray
 * @param cells where it applies: 1 to 12 from the left, and 0 for the icons at both ends, which count as dots
 */
public record Gray(Map<Output, Integer> levels, Set<Integer> cells) {
    /** No gray anywhere. */
    public static final Gray OFF = new Gray(Map.of(), Set.of());

    /** What a cell drives. Each has one level for the whole tube. */
    public enum Output {
        DOTS,
        COLONS,
        /** The icons above the cells. */
        ICONS
    }

    public Gray {
        levels = Map.copyOf(levels);
        cells = Set.copyOf(cells);
        levels.values().forEach(level -> Vfd.checkLevel(Message.of("gray level"), level));
        cells.forEach(Gray::checkCell);
    }

    /**
     * Reads a list of cells such as {@code 1-4,7}.
     *
     * @throws InputException if it is no such list, or names a cell that the tube lacks
     */
    public static Set<Integer> parseCells(String text) {
        Set<Integer> cells = new TreeSet<>();
        for (String item : text.split(",", -1)) {
            String[] ends = item.split("-", 2);
            int first = checkCell(Numbers.parseInt(ends[0]));
            int last = checkCell(Numbers.parseInt(ends[ends.length - 1]));
            IntStream.rangeClosed(Math.min(first, last), Math.max(first, last)).forEach(cells::add);
        }
        return cells;
    }

    private static int checkCell(int cell) {
        if (cell < 0 || cell > VfdFrame.CELLS) {
            throw new InputException(Message.of(
                    "There is no cell {cell}. Use 1 to 12, or 0 for the icons at the ends of the tube.", cell));
        }
        return cell;
    }
}
