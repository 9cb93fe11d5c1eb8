package spibench.devices.lcd;

import java.util.List;

/**
 * Some cells of a glass that show one value, such as a clock's hours or a meter's reading.
 *
 * @param name in lower case
 * @param cells in reading order, counted from 1
 */
public record Field(String name, List<Integer> cells, Alignment alignment) {
    public Field {
        cells = List.copyOf(cells);
    }
}
