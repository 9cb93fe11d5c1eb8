package spibench.devices.flash.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.chip.Eraser;
import spibench.devices.chip.Programming;

/** What one connection has found out about its chip by trying, so that later writes need not try it again. */
public final class Findings {
    private final Set<Eraser> provenErasers = new HashSet<>();
    private Optional<Programming> programming;
    private int provenSize;
    private List<Range> blank = List.of();

    public Findings(Chip chip) {
        programming = chip.programming();
    }

    /** The chip's entry, without the erases that turned out to be wrong. Empty for a chip that is only read. */
    public Optional<Programming> programming() {
        return programming;
    }

    /** Replaces an erase by what it was seen to do, or drops it. False if that would leave no block erase. */
    public boolean correct(Eraser stated, Optional<Eraser> seen) {
        Programming own = programming.orElseThrow();
        List<Eraser> erasers = new ArrayList<>(seen.stream().toList());
        own.erasers().stream().filter(eraser -> !eraser.equals(stated)).forEach(erasers::add);
        if (erasers.stream().allMatch(Eraser::isChipErase)) {
            return false;
        }
        programming = Optional.of(own.withErasers(erasers));
        return true;
    }

    /** Whether the erase was seen to clear its block and no more. */
    public boolean isProven(Eraser eraser) {
        return provenErasers.contains(eraser);
    }

    public void prove(Eraser eraser) {
        provenErasers.add(eraser);
    }

    /** Below this size, no two addresses are the same cell. */
    public int provenSize() {
        return provenSize;
    }

    public void proveSize(int size) {
        provenSize = Math.max(provenSize, size);
    }

    /** For when another chip may have been seated. */
    public void forgetProofs() {
        provenErasers.clear();
        provenSize = 0;
        blank = List.of();
    }

    /** What a blank check found blank, and no write has touched since. */
    public List<Range> blank() {
        return blank;
    }

    public void foundBlank(Range range) {
        blank = Range.joined(Stream.concat(blank.stream(), Stream.of(range)).toList());
    }

    public void changing(List<Range> ranges) {
        blank = Ranges.without(blank, ranges);
    }
}
