package spibench.decode.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import spibench.sim.board.Playback;
import spibench.sim.board.Signal;

/** Goes through a capture's edges in order, collects the bits of each frame, and can drive a simulated part with them. */
final class FrameScanner {
    private final Track select;
    private final Track clock;
    private final Track data;
    private final Track sense;
    private final Track control;
    private final boolean strobesRead;
    private final long start;
    private final long end;
    private final @Nullable Playback playback;
    private final Consumer<Frame> frames;
    private Bits sent = new Bits();
    private Bits answered = new Bits();
    private Bits simulated = new Bits();
    private long frameStart;
    private boolean lacksStart;
    private boolean clockIdlesHigh;
    private OptionalLong pulse = OptionalLong.empty();
    private long lastClockEdge = Long.MIN_VALUE / 2;
    private long shortestPhase = Long.MAX_VALUE;
    private long uncertainBits;

    FrameScanner(Probes probes, @Nullable Playback playback, Consumer<Frame> frames) {
        this.select = new Track(Signal.SELECT, probes);
        this.clock = new Track(Signal.CLOCK, probes);
        this.data = new Track(Signal.DATA, probes);
        this.sense = new Track(Signal.SENSE, probes);
        this.control = new Track(Signal.CONTROL, probes);
        this.strobesRead = probes.on(Line.RD).isPresent();
        this.start = probes.capture().start();
        this.end = probes.capture().end();
        this.playback = playback;
        this.frames = frames;
    }

    /** The first frames, as far as they lie within this many edges. */
    static List<Frame> sample(Probes probes, boolean startsWithFrame, int mostFrames, long mostSteps) {
        List<Frame> frames = new ArrayList<>();
        new FrameScanner(probes, null, frames::add).scan(startsWithFrame, mostSteps, () -> frames.size() >= mostFrames);
        return frames;
    }

    /** {@code startsWithFrame} trusts a frame that is open at the first sample to be whole. */
    void scan(boolean startsWithFrame, long mostSteps, BooleanSupplier enough) {
        begin(startsWithFrame);
        long time = nextEdge();
        for (long steps = 0; time <= end && steps < mostSteps && !enough.getAsBoolean(); steps++) {
            step(time);
            time = nextEdge();
        }
        if (!select.high) {
            finishFrame(end, Frame.Cut.END);
        }
    }

    /** The shortest time between two clock edges inside a frame. */
    long shortestPhase() {
        return shortestPhase;
    }

    /** How many bits changed in the same sample as the clock that took them. */
    long uncertainBits() {
        return uncertainBits;
    }

    private void begin(boolean startsWithFrame) {
        frameStart = start;
        clockIdlesHigh = clock.high;
        lacksStart = !select.high && !startsWithFrame;
        if (playback != null) {
            for (Track track : List.of(clock, data, control)) {
                playback.preset(track.signal, track.high);
            }
            if (!select.high && startsWithFrame) {
                playback.edge(Playback.BEFORE_THE_START, Signal.SELECT, false);
            }
        }
    }

    private long nextEdge() {
        return Math.min(Math.min(select.next, clock.next), Math.min(data.next, Math.min(sense.next, control.next)));
    }

    /** Edges in one sample are put in the order that a working driver would give them. */
    private void step(long time) {
        boolean selectChanges = select.changesAt(time);
        boolean clockChanges = clock.changesAt(time);
        boolean controlChanges = control.changesAt(time);
        // Where the clock idles low, a rise in the sample that ends the frame belongs to no bit.
        if (selectChanges && (select.high || (clockChanges && !clock.high && !clockIdlesHigh))) {
            changeSelect(time);
            selectChanges = false;
        }
        boolean dataChanges = changeData(time);
        if (controlChanges && !control.high) {
            raiseControl(time);
            controlChanges = false;
        }
        if (clockChanges) {
            changeClock(time, dataChanges);
        }
        if (controlChanges) {
            toggle(control, time);
        }
        if (selectChanges) {
            changeSelect(time);
        }
    }

    private boolean changeData(long time) {
        if (sense.changesAt(time)) {
            sense.high = !sense.high;
        }
        boolean changes = data.changesAt(time);
        if (changes) {
            toggle(data, time);
        }
        return changes;
    }

    private void changeSelect(long time) {
        if (lacksStart) {
            select.high = true;
        } else {
            toggle(select, time);
        }
        if (select.high) {
            finishFrame(time, Frame.Cut.NONE);
        } else {
            frameStart = time;
            clockIdlesHigh = clock.high;
        }
    }

    private void changeClock(long time, boolean dataChanges) {
        toggle(clock, time);
        if (select.high) {
            return;
        }
        shortestPhase = Math.min(shortestPhase, time - lastClockEdge);
        lastClockEdge = time;
        if (clock.high) {
            uncertainBits += dataChanges ? 1 : 0;
            sent.add(data.high);
            if (sense.isWired()) {
                answered.add(sense.high);
                simulated.add(playback == null || playback.answer(Signal.SENSE));
            }
        }
    }

    private void raiseControl(long time) {
        toggle(control, time);
        if (strobesRead && !select.high) {
            answered.add(data.high);
        } else {
            pulse = OptionalLong.of(time);
        }
    }

    private void toggle(Track track, long time) {
        track.high = !track.high;
        if (playback != null) {
            playback.edge(time - start, track.signal, track.high);
        }
    }

    private void finishFrame(long time, Frame.Cut cut) {
        if (sent.count() > 0) {
            frames.accept(
                    new Frame(frameStart, time, sent, answered, simulated, lacksStart ? Frame.Cut.START : cut, pulse));
            pulse = OptionalLong.empty();
        }
        if (sent.count() + answered.count() > 0) {
            sent = new Bits();
            answered = new Bits();
            simulated = new Bits();
        }
        lacksStart = false;
    }
}
