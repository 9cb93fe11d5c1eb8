package spibench.bridge.internal.serprog;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.bridge.internal.ClockLimit;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;

/** A board that runs a serprog firmware. It leaves its pins alone until the SPI bus is asked for. */
public final class SerprogBridge implements Bridge {
    private static final Logger LOG = LoggerFactory.getLogger(SerprogBridge.class);
    private static final Frequency FIRST_CLOCK = Frequency.megahertz(1);

    private final SerprogSpec spec;

    private final CommandQueue device;
    private final Capabilities capabilities;
    private final List<Message> warnings;
    private boolean driving;

    private SerprogBridge(SerprogSpec spec, CommandQueue device, Capabilities capabilities, List<Message> warnings) {
        this.warnings = warnings;
        this.spec = spec;
        this.device = device;
        this.capabilities = capabilities;
    }

    public static SerprogBridge open(SerprogSpec spec) {
        ByteLink link = spec.address() instanceof SerprogSpec.Serial serial
                ? SerialLink.open(serial)
                : TcpLink.connect((SerprogSpec.Tcp) spec.address());
        try {
            Synchronizer.synchronize(link, spec.address());
            CommandQueue device = new CommandQueue(link, spec.address());
            Capabilities capabilities = Capabilities.ask(device, spec.address());
            device.allowAhead(capabilities.window());
            LOG.debug("{}: {}", spec.id(), capabilities);
            List<Message> warnings = spec.clockLimit().flatMap(limit -> whyNotMet(limit, device, capabilities)).stream()
                    .toList();
            return new SerprogBridge(spec, device, capabilities, warnings);
        } catch (RuntimeException failure) {
            link.close();
            throw failure;
        }
    }

    private static Optional<Message> whyNotMet(Frequency limit, CommandQueue device, Capabilities capabilities) {
        Optional<Frequency> actual = SerprogBus.setClock(device, capabilities, limit);
        if (actual.isEmpty()) {
            return Optional.of(Message.of(
                    "spispeed= asks for at most {limit}, but the firmware {firmware} cannot set that clock, and keeps its own.",
                    limit,
                    capabilities.name()));
        }
        return ClockLimit.whyNotMet(limit, actual.get());
    }

    @Override
    public List<Message> warnings() {
        return warnings;
    }

    /** The name that the firmware gives itself. */
    public String firmware() {
        return capabilities.name();
    }

    @Override
    public BridgeId id() {
        return spec.id();
    }

    @Override
    public SpiBus spi(Wiring wiring) {
        if (!wiring.pins().isEmpty()) {
            throw new InputException(Message.of("A serprog board's pins are fixed by its firmware.")
                    .then("Leave the wiring as it is; the key cs=N chooses a chip select."));
        }

        spec.select().ifPresent(this::chooseSelect);
        if (capabilities.canWait()) {
            device.send(Opcode.CLEAR_QUEUE.alone(), 0).results();
        }
        SpiBus bus = new SerprogBus(device, capabilities, spec);
        bus.configure(FIRST_CLOCK, Duration.ZERO);
        drivePins(true);
        return bus;
    }

    @Override
    public LinePort lines(List<Line> lines, Wiring wiring) {
        throw new InputException(Message.of(
                        "serprog sends only whole SPI bytes and cannot time single pins, so it cannot drive a display or a lamp.")
                .then("Use an FT232H or a CH341A."));
    }

    @Override
    public void close() {
        try {
            if (driving) {
                drivePins(false);
            }
        } catch (BridgeException failure) {
            LOG.debug("Closing {}: {}", id(), failure.getMessage());
        } finally {
            device.close();
        }
    }

    private void chooseSelect(int select) {
        boolean chosen = capabilities.has(Opcode.CHOOSE_SELECT)
                ? device.send(Opcode.CHOOSE_SELECT.with(select, 1), 0).answer().isPresent()
                : select == 0;
        if (!chosen) {
            throw new InputException(Message.of(
                    "The firmware {firmware} has no chip select {select}. Leave out cs=, or try a lower number.",
                    firmware(),
                    select));
        }
    }

    private void drivePins(boolean on) {
        driving = on;
        device.finish();
        if (capabilities.has(Opcode.PIN_DRIVERS)) {
            device.send(Opcode.PIN_DRIVERS.with(on ? 1 : 0, 1), 0).results();
        }
    }
}
