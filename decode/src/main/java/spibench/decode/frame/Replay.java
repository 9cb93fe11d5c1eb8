package spibench.decode.frame;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import spibench.core.Message;
import spibench.decode.Command;
import spibench.decode.Transcript;
import spibench.decode.capture.SamplePeriod;
import spibench.decode.capture.Times;
import spibench.sim.board.Part;
import spibench.sim.board.Playback;
import spibench.sim.board.Violation;

/**
 * Plays a capture into a simulated part.
 *
 * @param startsWithFrame trusts a frame that is open at the first sample to be whole, as after a trigger on chip
 *     select. Otherwise it is passed over, since its first bits may be data
 */
public record Replay(Probes probes, boolean startsWithFrame) {
    /** Hands over each frame after the part has had it, and returns what the part objects to. */
    public List<Violation> into(Part part, Transcript transcript, Consumer<Frame> frames) {
        SamplePeriod period = probes.capture().samplePeriod();
        Playback playback = new Playback(part, period.picos());
        AtomicBoolean oddFrames = new AtomicBoolean();
        FrameScanner scanner = new FrameScanner(probes, playback, frame -> {
            if (frame.cut() == Frame.Cut.START) {
                transcript.add(
                        Command.at(frame.start(), Command.UNREADABLE, null).with(Command.Outcome.CUT_OFF));
                transcript.remark(Message.of("The capture begins inside a frame, which is not decoded.")
                        .then("Say so if it begins at the frame's first bit."));
            } else {
                oddFrames.compareAndSet(false, !probes.bus().isPlausible(frame));
                frames.accept(frame);
            }
        });
        scanner.scan(startsWithFrame, Long.MAX_VALUE, () -> false);
        if (oddFrames.get() && period.stated() && scanner.shortestPhase() < period.picos() * 3 / 2) {
            transcript.remark(Message.of(
                            "Some clock phases last only one sample of {period}, so pulses may be missing.",
                            Times.format(period.picos()))
                    .then("Sample at least four times as fast as the clock."));
        } else if (scanner.uncertainBits() > 0) {
            transcript.remark(Message.of(
                    "At {count} of the clock's edges, the data changed in the same sample. The new level was taken.",
                    scanner.uncertainBits()));
        }
        return playback.violations();
    }

    /** Whether the capture begins with the rest of a frame, which is passed over. */
    public boolean startsInsideFrame() {
        return !startsWithFrame
                && probes.on(Line.CS).filter(select -> !select.startsHigh()).isPresent();
    }

    /** The capture's time at which the part's time begins. */
    public long start() {
        return probes.capture().start();
    }
}
