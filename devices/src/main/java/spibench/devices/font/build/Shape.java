package spibench.devices.font.build;

import java.util.Optional;
import spibench.devices.font.Glyph;

/** A glyph's dots, whose top left corner is {@code left} dots right of the origin and {@code top} dots above it. */
record Shape(Glyph dots, int left, int top, int advance) {
    /** The rows of ink above and below the baseline. Either may be negative. */
    record Extent(int above, int below) {
        int height() {
            return above + below;
        }

        /** Whether it lies within a cell of this height that has {@code baseline} rows above the baseline. */
        boolean fits(int baseline, int cellHeight) {
            return above <= baseline && below <= cellHeight - baseline;
        }

        /** The baseline nearest to this one at which no ink, or the least, falls outside the cell. */
        int nearestBaseline(int baseline, int cellHeight) {
            int lowest = cellHeight - below;
            return Math.max(Math.min(above, lowest), Math.min(baseline, Math.max(above, lowest)));
        }
    }

    /** Empty if the glyph is blank. */
    Optional<Extent> ink() {
        int first = 0;
        int end = dots.height();
        while (first < end && isBlankRow(first)) {
            first++;
        }
        while (first < end && isBlankRow(end - 1)) {
            end--;
        }
        return first == end ? Optional.empty() : Optional.of(new Extent(top - first, end - top));
    }

    Shape raised(int rows) {
        return new Shape(dots, left, top + rows, advance);
    }

    /** The glyph in a cell, cut at the top and the bottom. A record has no bearings, so ink outside the advance widens it. */
    Glyph inCell(int baseline, int height) {
        if (left == 0 && top == baseline && dots.height() == height && dots.width() == advance) {
            return dots;
        }
        int start = Math.max(0, left);
        int width =
                Math.max(advance, dots.isBlank() ? 0 : start + dots.inkColumns().end());
        return Glyph.of(Math.max(0, width), height, (x, y) -> dots.level(x - start, y - baseline + top));
    }

    /** As {@link #inCell}, but a glyph that sticks out is first moved into the cell as far as it can be. */
    Glyph movedIntoCell(int baseline, int height) {
        boolean inside = top <= baseline && dots.height() - top <= height - baseline;
        return inCell(
                inside
                        ? baseline
                        : ink().map(ink -> ink.nearestBaseline(baseline, height))
                                .orElse(baseline),
                height);
    }

    private boolean isBlankRow(int y) {
        for (int x = 0; x < dots.width(); x++) {
            if (dots.level(x, y) != 0) {
                return false;
            }
        }
        return true;
    }
}
