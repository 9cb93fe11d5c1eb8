package spibench.bridge.internal.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.Waveform;

/** Plays waveforms on any bridge that can set, hold and sample its pins. */
public final class WaveformPort implements LinePort {
    private final Pins pins;
    private final Map<Line, Integer> assigned;
    private final Supplier<PinProgram> programs;

    public WaveformPort(Pins pins, Map<Line, Integer> assigned, Supplier<PinProgram> programs) {
        this.pins = pins;
        this.assigned = assigned;
        this.programs = programs;
    }

    @Override
    public boolean isWired(Line line) {
        return assigned.containsKey(line);
    }

    @Override
    public boolean[] play(Waveform waveform) {
        PinProgram program = programs.get();
        List<Integer> sampled = new ArrayList<>();
        for (Waveform.Step step : waveform.steps()) {
            if (step instanceof Waveform.Drive drive) {
                pins.drive(pinOf(drive.line()), drive.high());
            } else if (step instanceof Waveform.Release release) {
                pins.release(pinOf(release.line()));
            } else if (step instanceof Waveform.Hold hold) {
                program.flushPins();
                program.hold(hold.duration());
            } else if (step instanceof Waveform.Sample sample) {
                program.flushPins();
                program.sample(pinOf(sample.line()));
                sampled.add(pinOf(sample.line()));
            }
        }
        program.flushPins();
        byte[] ports = program.send().await();
        boolean[] levels = new boolean[sampled.size()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (ports[i] >> (sampled.get(i) % Byte.SIZE) & 1) != 0;
        }
        return levels;
    }

    @Override
    public double holdStretch() {
        return programs.get().holdStretch();
    }

    @Override
    public double pulseStretch() {
        return programs.get().pulseStretch();
    }

    private int pinOf(Line line) {
        Integer pin = assigned.get(line);
        if (pin == null) {
            throw new IllegalArgumentException("the line '" + line.name() + "' is not wired");
        }
        return pin;
    }
}
