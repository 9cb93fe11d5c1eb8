package spibench.station.recipe;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.core.Message;
import spibench.devices.bench.BenchTest;
import spibench.devices.bench.Step;
import spibench.devices.files.TomlSection;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.Gn1622;
import spibench.devices.lcd.LcdBenchTest;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.LcdModule;
import spibench.devices.lcd.LcdTiming;
import spibench.devices.vfd.TestPattern;
import spibench.devices.vfd.Vfd;
import spibench.devices.vfd.VfdModel;

/**
 * Runs a display's bench test.
 *
 * @param lcd empty for the VFD
 * @param vfd the tube, if it is no LCD
 * @param steps the steps to run; none for all
 * @param pause how long each pattern is shown when nobody judges it
 */
public record DisplayJob(Optional<Lcd> lcd, VfdModel vfd, List<String> steps, Duration pause) implements Job {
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

    static DisplayJob read(TomlSection top, Path folder) {
        boolean isLcd = top.choice("test", Display.class) == Display.LCD;
        if (!isLcd && top.has("glass")) {
            throw top.error("glass", Message.of("the VFD test takes no '{key}'. Remove it.", "glass"));
        }
        DisplayJob job = new DisplayJob(
                isLcd ? Optional.of(readLcd(top, folder)) : Optional.empty(),
                !isLcd && top.has("chip") ? top.parsed("chip", VfdModel::named) : VfdModel.FUTABA_13_ST_84GINK,
                top.texts("steps"),
                Duration.ofMillis(top.integer("pause_ms", 0)));
        top.at("glass", () -> job.wholeTest(BenchTest.UNWIRED));
        top.at("steps", () -> job.testOn(BenchTest.UNWIRED));
        return job;
    }

    private static Lcd readLcd(TomlSection top, Path folder) {
        Optional<Glass> glass = top.has("glass")
                ? Optional.of(top.parsed("glass", name -> Glass.resolve(name, folder)))
                : Optional.empty();
        LcdModule module = glass.map(Glass::module).orElse(LcdModule.UNKNOWN);
        return new Lcd(
                top.has("chip")
                        ? top.parsed(
                                "chip",
                                name -> module.with(LcdModel.named(name)).model())
                        : module.model(),
                glass);
    }

    @Override
    public String part() {
        return lcd.map(module -> module.model().name()).orElse(vfd.toString());
    }

    @Override
    public List<String> imageDigests() {
        return List.of();
    }

    @Override
    public List<String> contents() {
        return Stream.concat(Stream.of(part()), stepNames().stream().map(name -> "step " + name))
                .toList();
    }

    /** The steps that are run. */
    public List<String> stepNames() {
        return testOn(BenchTest.UNWIRED).steps().stream().map(Step::name).toList();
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
            return TestPattern.benchTest(new Vfd(port, vfd));
        }
        Gn1622 chip = lcd.get().on(port);
        return lcd.get().glass().map(glass -> LcdBenchTest.of(chip, glass)).orElseGet(() -> LcdBenchTest.of(chip));
    }
}
