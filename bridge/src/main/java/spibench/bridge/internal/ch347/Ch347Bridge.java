package spibench.bridge.internal.ch347;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.SpiBus;
import spibench.bridge.Waveform;
import spibench.bridge.Wiring;
import spibench.bridge.internal.ClockLimit;
import spibench.bridge.internal.pins.Pins;
import spibench.bridge.internal.pins.WaveformPort;
import spibench.bridge.internal.usb.BulkEndpoints;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.core.Message;

/** A CH347T in mode 1, or a CH347F. It leaves its pins alone until they are asked for. */
public final class Ch347Bridge implements Bridge {
    private static final Logger LOG = LoggerFactory.getLogger(Ch347Bridge.class);
    private static final byte[] ASK_VERSION = {0};
    private static final byte[] ASK_SETTINGS = {1};
    private static final int VERSION_LENGTH = 4;
    private static final int FIRST_RECENT_VERSION = 0x0341;
    private static final Duration ANSWER_TIME = Duration.ofMillis(300);

    /** Users report wrong data at 60 MHz, so that clock is used only on request. */
    private static final Frequency USUAL_LIMIT = Frequency.megahertz(30);

    private final BridgeId id;
    private final Ch347Channel channel;
    private final Ch347Model model;
    private final boolean recent;
    private final Frequency clockLimit;
    private final Pins pins;
    private final Set<ChipSelect> selectsInUse = EnumSet.noneOf(ChipSelect.class);
    private boolean closed;

    private Ch347Bridge(BridgeId id, Ch347Channel channel, Ch347Model model, boolean recent, Frequency clockLimit) {
        this.id = id;
        this.channel = channel;
        this.model = model;
        this.recent = recent;
        this.clockLimit = clockLimit;
        this.pins = new Pins(model.layout());
    }

    /** Takes over the endpoints, and closes them if the bridge does not respond. */
    public static Bridge open(BridgeId id, BulkEndpoints usb, Ch347Model model, Optional<Frequency> clockLimit) {
        Ch347Channel channel = new Ch347Channel(usb);
        try {
            synchronize(channel);
            int version = versionOf(channel);
            LOG.debug("{}: {}, firmware {}", id, model, Integer.toHexString(version));
            boolean recent = model == Ch347Model.CH347F || version >= FIRST_RECENT_VERSION;
            return new Ch347Bridge(id, channel, model, recent, clockLimit.orElse(USUAL_LIMIT));
        } catch (RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }

    /**
     * Some firmware wants its settings asked for before they are written. The answer also shows that nothing is left of an
     * earlier program. The first answer may be junk after power-on, and may be lost on macOS.
     */
    private static void synchronize(Ch347Channel channel) {
        channel.discardReplies();
        try {
            if (channel.tryCall(Ch347Channel.ASK, 0, ASK_SETTINGS, ANSWER_TIME).isPresent()) {
                return;
            }
        } catch (BridgeException junk) {
            LOG.debug("The CH347's first answer: {}", junk.getMessage());
            channel.discardReplies();
        }
        channel.call(Ch347Channel.ASK, 0, ASK_SETTINGS);
    }

    /** 0 for old firmware that does not tell. The USB descriptor's version is no guide, as the EEPROM can change it. */
    private static int versionOf(Ch347Channel channel) {
        return channel.tryCall(Ch347Channel.ASK, 0, ASK_VERSION, ANSWER_TIME)
                .filter(answer -> answer.length == VERSION_LENGTH)
                .map(answer -> Byte.toUnsignedInt(answer[0]) | Byte.toUnsignedInt(answer[1]) << Byte.SIZE)
                .orElse(0);
    }

    @Override
    public BridgeId id() {
        return id;
    }

    @Override
    public List<Message> warnings() {
        return ClockLimit.whyNotMet(clockLimit, Ch347Bus.SLOWEST).stream().toList();
    }

    @Override
    public SpiBus spi(Wiring wiring) {
        Pins.checkNames(wiring, List.of(Pins.SPI_SELECT));
        ChipSelect select = ChipSelect.onPin(wiring.pins().getOrDefault(Pins.SPI_SELECT, ChipSelect.SCS0.name()));
        int sharedPin = pins.layout().names().indexOf(select.name());
        if (sharedPin >= 0) {
            pins.claim(sharedPin, Pins.SPI_SELECT_OWNER);
        }
        if (select == ChipSelect.SCS1 && model == Ch347Model.CH347F) {
            ChipSelect.enableSecond(channel);
        }
        // A killed program may have left a chip on SCS0 selected, and it would answer along with ours.
        selectsInUse.addAll(List.of(ChipSelect.SCS0, select));
        selectsInUse.forEach(each -> each.set(channel, false));
        Ch347Bus bus = new Ch347Bus(channel, select, recent, clockLimit);
        bus.start();
        // Whether a release counts before the first settings is not known.
        select.set(channel, false);
        return bus;
    }

    /** Only lamps and switches: each change of a GPIO is a USB round trip, which has no upper bound. */
    @Override
    public LinePort lines(List<Line> lines, Wiring wiring) {
        if (lines.stream().anyMatch(line -> line.role() != Line.Role.LAMP && line.role() != Line.Role.SENSE)) {
            throw new InputException(
                    Message.of("A CH347 cannot time single pins, so spibench drives no display with it.")
                            .then("Use an FT232H or a CH341A."));
        }
        for (Line line : lines) {
            if (line.role() == Line.Role.SENSE
                    && ChipSelect.SCS1.name().equals(wiring.pins().get(line.name()))) {
                throw new InputException(
                        Message.of("SCS1 is only an output, so it cannot carry '{line}'. Use a GPIO.", line.name()));
            }
        }
        LinePort port = new WaveformPort(pins, pins.claimLines(lines, wiring), () -> new Ch347Gpio(channel, pins));
        port.play(new Waveform());
        return port;
    }

    /** No way is known to float the SPI pins, so they stay driven, with the chip deselected. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try (channel) {
            if (channel.isOutOfStep()) {
                channel.discardReplies();
            }
            selectsInUse.forEach(select -> select.set(channel, false));
            channel.flush();
        } catch (BridgeException failure) {
            LOG.debug("Closing {}: {}", id, failure.getMessage());
        }
    }
}
