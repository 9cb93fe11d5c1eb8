package spibench.tools.usecase.station;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import spibench.devices.lcd.LcdModel;
import spibench.sim.board.Faults;
import spibench.sim.board.Part;
import spibench.sim.lcd.LcdChip;
import spibench.station.recipe.DisplayJob;
import spibench.station.recipe.FlashJob;
import spibench.station.recipe.Job;
import spibench.tools.usecase.connect.SimSpec;
import spibench.tools.usecase.connect.SimulatedChip;
import spibench.tools.usecase.connect.SimulatedPart;
import spibench.tools.usecase.lcd.SimulatedLcd;
import spibench.tools.usecase.vfd.SimulatedTube;

/** The simulated parts that a recipe calls for. */
record SimulatedParts(SimulatedPart<? extends Part> part, Supplier<Trays> trays) {
    /** Makes the endless tray of one socket, whose first part is always good. */
    @FunctionalInterface
    interface Trays {
        Supplier<? extends Part> next(RandomGenerator random, double faultRate);
    }

    static SimulatedParts of(Job job, SimSpec spec) {
        if (job instanceof FlashJob flash) {
            SimulatedChip chip = SimulatedChip.of(spec, Optional.of(flash.chip()));
            return new SimulatedParts(chip, () -> {
                byte[] factory = chip.factoryContents();
                return (random, rate) -> new ChipTray(chip, factory, flash, spec.faults(), random, rate);
            });
        }
        DisplayJob display = (DisplayJob) job;
        SimulatedTube tube = new SimulatedTube(display.vfd());
        return display.lcd()
                .map(lcd -> new SimulatedParts(
                        new SimulatedLcd(lcd.model(), false),
                        () -> (random, rate) -> lcdTray(lcd.model(), spec.faults(), random, rate)))
                .orElseGet(() -> new SimulatedParts(tube, () -> (random, rate) -> () -> tube.create(spec.faults())));
    }

    private static Supplier<LcdChip> lcdTray(
            LcdModel model, Faults everyModule, RandomGenerator random, double faultRate) {
        AtomicBoolean started = new AtomicBoolean();
        return () -> {
            List<String> flaws = List.of("stuck:" + random.nextInt(model.addresses()), "oscillator:30", "no-watchdog");
            boolean flawed = started.getAndSet(true) && random.nextDouble() < faultRate;
            return new SimulatedLcd(model, false)
                    .create(flawed ? Faults.of(flaws.get(random.nextInt(flaws.size()))) : everyModule);
        };
    }
}
