package spibench.station.internal.unit;

import java.util.Optional;
import spibench.bridge.SpiBus;
import spibench.devices.flash.ChipException;
import spibench.devices.flash.Flash;
import spibench.devices.flash.RecoveryStore;

/** A socket for a memory chip. */
final class FlashFixture implements Fixture {
    private final ChipLayout layout;
    private final RecoveryStore recovery;
    private final Flash.Builder connector;

    FlashFixture(SpiBus bus, ChipLayout layout, Settings settings) {
        this.layout = layout;
        this.recovery = new RecoveryStore(settings.recoveryFolder());
        this.connector = Flash.on(bus)
                .chip(layout.job().chip())
                .monitor(settings.monitor())
                .recovery(recovery);
        settings.clock().ifPresent(connector::clock);
    }

    @Override
    public Optional<Unit> look() {
        try {
            return Optional.of(new FlashUnit(connector.connect(), layout, recovery));
        } catch (ChipException failure) {
            if (failure.reason() == ChipException.Reason.NO_CHIP) {
                return Optional.empty();
            }
            throw LineAdvice.forLine(failure);
        }
    }
}
