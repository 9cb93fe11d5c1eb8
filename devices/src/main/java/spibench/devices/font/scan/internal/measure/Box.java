package spibench.devices.font.scan.internal.measure;

/** A rectangle of dots; {@code right} and {@code bottom} are exclusive. */
public record Box(int left, int top, int right, int bottom) {
    public static final Box EMPTY = new Box(0, 0, 0, 0);

    /** The smallest box around the set bits, where bit x of {@code rows[y]} is a dot. */
    public static Box around(long[] rows) {
        long columns = 0;
        int top = -1;
        int bottom = 0;
        for (int y = 0; y < rows.length; y++) {
            if (rows[y] != 0) {
                columns |= rows[y];
                top = top < 0 ? y : top;
                bottom = y + 1;
            }
        }
        return columns == 0
                ? EMPTY
                : new Box(
                        Long.numberOfTrailingZeros(columns),
                        top,
                        Long.SIZE - Long.numberOfLeadingZeros(columns),
                        bottom);
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    public int area() {
        return width() * height();
    }
}
