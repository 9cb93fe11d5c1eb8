package spibench.tools.usecase.vfd;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.Pause;
import spibench.devices.bench.BenchTest;
import spibench.devices.vfd.Dots;
import spibench.devices.vfd.GlyphSlots;
import spibench.devices.vfd.TestPattern;
import spibench.devices.vfd.Vfd;
import spibench.devices.vfd.VfdFrame;
import spibench.sim.vfd.Tube;
import spibench.tools.usecase.connect.Connection;

/** An open tube, real or simulated. Whatever it shows, it keeps the record of the glyph slots true. */
public final class VfdSession implements AutoCloseable {
    private final Connection<Tube> connection;
    private final Vfd vfd;
    private final GlyphStore glyphs;
    private final Monitor monitor;

    VfdSession(Connection<Tube> connection, Vfd vfd, GlyphStore glyphs, Monitor monitor) {
        this.connection = connection;
        this.vfd = vfd;
        this.glyphs = glyphs;
        this.monitor = monitor;
    }

    /** For the settings, which leave the glyph slots as they are. */
    public Vfd vfd() {
        return vfd;
    }

    /** What someone sees on the simulated tube; empty with real hardware. */
    public Optional<TubeView> simulated() {
        return connection.simulatedPart().map(TubeView::of);
    }

    /** Sets the tube up afresh, and shows this frame. */
    public void init(VfdFrame frame, int dimming) {
        vfd.init(frame, dimming);
        noteBorrowed(frame.slots().borrowed());
    }

    /** Shows this frame on a tube that is set up, and keeps its settings. */
    public void show(VfdFrame frame) {
        vfd.show(frame);
        noteBorrowed(frame.slots().borrowed());
    }

    /** Goes on from the first frame, which is already shown, to the last; or round and round until cancelled. */
    public void scroll(List<VfdFrame> frames, boolean loop, Duration interval, Runnable afterEach) {
        int at = 0;
        while ((loop || at + 1 < frames.size()) && Pause.completes(interval, monitor)) {
            at = (at + 1) % frames.size();
            vfd.show(frames.get(at));
            afterEach.run();
        }
        noteBorrowed(frames.get(at).slots().borrowed());
    }

    public void reset() {
        vfd.reset();
        noteBorrowed(Set.of());
    }

    /** Remembers a custom glyph and sends it to the tube. */
    public GlyphSlots storeGlyph(int slot, Dots dots) {
        GlyphSlots slots = glyphs.store(slot, dots);
        vfd.storeGlyph(slot, dots);
        return slots;
    }

    /** Hands the bench test to {@code runner}. It replaces the text, so no slot is borrowed afterwards. */
    public <T> T test(Function<BenchTest, T> runner) {
        T result = runner.apply(TestPattern.benchTest(vfd));
        noteBorrowed(Set.of());
        return result;
    }

    @Override
    public void close() {
        connection.close();
    }

    /** The text is shown either way, so a failure only warns. */
    private void noteBorrowed(Set<Integer> borrowed) {
        try {
            glyphs.noteBorrowed(borrowed);
        } catch (InputException failure) {
            monitor.warn(Message.of("The glyph slots in use were not recorded.").then(failure.message()));
        }
    }
}
