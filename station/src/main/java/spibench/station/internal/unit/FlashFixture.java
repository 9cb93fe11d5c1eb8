package spibench.station.internal.unit;

import java.util.Optional;
import spibench.bridge.SpiBus;
import spibench.devices.flash.ChipException;
import spibench.devices.flash.Flash;
import spibench.devices.flash.RecoveryStore;
import spibench.station.recipe.FlashJob;

/** A socket for a memory chip. */
final class FlashFixture implements Fixture {
    private final FlashJob job;
    private final Flash.Builder connector;

    FlashFixture(SpiBus bus, FlashJob job, Settings settings) {
        this.job = job;
        this.connector = Flash.on(bus)
                .chip(job.chip())
                .monitor(settings.monitor())
                .recovery(new RecoveryStore(settings.recoveryFolder()));
        settings.clock().ifPresent(connector::clock);
    }

    @Override
    public Optional<Unit> look() {
        try {
            return Optional.of(new FlashUnit(connector.connect(), job));
        } catch (ChipException failure) {
            if (failure.reason() == ChipException.Reason.NO_CHIP) {
                return Optional.empty();
            }
            throw LineAdvice.forLine(failure);
        }
    }
}
