package spibench.devices.lcd;

import java.util.Collection;
import java.util.List;

/** One SEG or COM line between the chip and the glass. */
record GlassLine(Kind kind, int number) {
    enum Kind {
        COM,
        SEG;

        /** The lines of this kind that these dots are on, in order. */
        List<GlassLine> linesOf(Collection<Dot> dots) {
            return dots.stream()
                    .map(this::numberAt)
                    .distinct()
                    .sorted()
                    .map(number -> new GlassLine(this, number))
                    .toList();
        }

        private int numberAt(Dot dot) {
            return this == COM ? dot.com() : dot.seg();
        }
    }

    boolean has(Dot dot) {
        return kind.numberAt(dot) == number;
    }

    /** The dot of this line that crosses the same line of the other kind as the given one. */
    Dot beside(Dot dot) {
        return kind == Kind.COM ? new Dot(dot.seg(), number) : new Dot(number, dot.com());
    }

    @Override
    public String toString() {
        return kind.name() + number;
    }
}
