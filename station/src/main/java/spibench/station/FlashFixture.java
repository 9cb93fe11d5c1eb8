package spibench.station;

import java.util.Optional;
import spibench.bridge.SpiBus;
import spibench.devices.Monitor;
import spibench.devices.flash.ChipException;
import spibench.devices.flash.Flash;
import spibench.devices.flash.RecoveryStore;
import spibench.station.recipe.FlashJob;

/** A socket for a memory chip. */
final class FlashFixture implements Fixture {
    private final FlashJob job;
    private final Flash.Builder connector;

    FlashFixture(SpiBus bus, FlashJob job, Run run, Monitor monitor) {
        this.job = job;
        this.connector = Flash.on(bus)
                .chip(job.chip())
                .monitor(monitor)
                .recovery(new RecoveryStore(run.settings().recoveryFolder()));
        run.settings().clock().or(run.recipe()::clock).ifPresent(connector::clock);
    }

    @Override
    public Optional<Unit> look() {
        try {
            return Optional.of(new FlashUnit(connector.connect(), job));
        } catch (ChipException failure) {
            if (failure.reason() == ChipException.Reason.NO_CHIP) {
                return Optional.empty();
            }
            throw LineAdvice.reworded(failure);
        }
    }
}
