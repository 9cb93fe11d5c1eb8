package spibench.devices.lcd;

import java.util.Map;

/** One character position: the dot of each segment that it has, and its top left corner and height in the drawing. */
record Cell(Map<Segment, Dot> dots, int x, int y, int height) {
    static final int USUAL_HEIGHT = 100;

    CellType type() {
        return CellType.of(dots.keySet());
    }

    /** Where a cell that follows this one starts. */
    int nextX() {
        return x + height * SegmentShapes.PITCH / USUAL_HEIGHT;
    }
}
