package spibench.station.recipe;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.Waveform;
import spibench.core.Message;
import spibench.devices.bench.BenchTest;
import spibench.devices.files.TomlSection;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.Gn1622;
import spibench.devices.lcd.LcdBenchTest;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.LcdTiming;
import spibench.devices.vfd.TestPattern;
import spibench.devices.vfd.Vfd;

/**
 * Runs a display's bench test.
 *
 * @param lcd empty for the VFD
 * @param steps the steps to run; none for all
 * @param pause how long each pattern is shown when nobody judges it
 */
public record DisplayJob(Optional<Lcd> lcd, List<String> steps, Duration pause) implements Job {
    static final List<String> KEYS = List.of("test", "steps", "pause_ms", "chip", "glass");

    /** An LCD module's driver chip, and its glass if that is known. */
    public record Lcd(LcdModel model, Optional<Glass> glass) {
        public Gn1622 on(LinePort port) {
            return new Gn1622(port, model, LcdTiming.THREE_VOLTS);
        }
    }

    private enum Display {
        LCD,
        VFD
    }

    /** Lets a test be built, which sends nothing, so that its steps can be checked. */
    private static final class Unwired implements LinePort {
        @Override
        public boolean isWired(Line line) {
            return false;
        }

        @Override
        public boolean[] play(Waveform waveform) {
            throw new IllegalStateException("building a test must not run it");
        }
    }

    static DisplayJob read(TomlSection top, Path folder) {
        boolean isLcd = top.choice("test", Display.class) == Display.LCD;
        for (String key : List.of("chip", "glass")) {
            if (!isLcd && top.has(key)) {
                throw top.error(key, Message.of("the VFD test takes no '{key}'. Remove it.", key));
            }
        }
        Lcd lcd = new Lcd(
                top.has("chip") ? top.parsed("chip", LcdModel::named) : LcdModel.GN1622,
                top.has("glass")
                        ? Optional.of(top.parsed("glass", name -> Glass.resolve(name, folder)))
                        : Optional.empty());
        DisplayJob job = new DisplayJob(
                isLcd ? Optional.of(lcd) : Optional.empty(),
                top.texts("steps"),
                Duration.ofMillis(top.integer("pause_ms", 0)));
        top.at("glass", () -> job.wholeTest(new Unwired()));
        top.at("steps", () -> job.testOn(new Unwired()));
        return job;
    }

    @Override
    public String part() {
        return lcd.map(module -> module.model().name()).orElse("13-ST-84GINK");
    }

    @Override
    public List<String> imageDigests() {
        return List.of();
    }

    /** The lines to ask a bridge for. */
    public List<Line> lines() {
        return lcd.isPresent() ? Gn1622.LINES : Vfd.LINES;
    }

    public BenchTest testOn(LinePort port) {
        return steps.isEmpty() ? wholeTest(port) : wholeTest(port).only(steps);
    }

    private BenchTest wholeTest(LinePort port) {
        if (lcd.isEmpty()) {
            return TestPattern.benchTest(new Vfd(port));
        }
        Gn1622 chip = lcd.get().on(port);
        return lcd.get().glass().map(glass -> LcdBenchTest.of(chip, glass)).orElseGet(() -> LcdBenchTest.of(chip));
    }
}
