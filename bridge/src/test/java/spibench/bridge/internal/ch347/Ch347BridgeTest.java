package spibench.bridge.internal.ch347;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeId;
import spibench.bridge.Line;
import spibench.bridge.LinePort;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Waveform;
import spibench.bridge.Wiring;
import spibench.bridge.internal.usb.ScriptedUsb;
import spibench.core.Frequency;
import spibench.core.InputException;
import spibench.testkit.Bytes;

/** The messages on the USB wire, against those of WCH's driver and of captures, and not against our own simulator. */
class Ch347BridgeTest {
    private static final String SELECT = "C1 0A 00 80 00 00 00 00 00 00 00 00 00";
    private static final String RELEASE = "C1 0A 00 C0 00 00 00 00 00 00 00 00 00";
    private static final String SETTINGS = "CA1A00" + "00".repeat(26);
    private static final String ACCEPTED = "C0010000";
    private static final String OLD = "CA0400 4001 0000";
    private static final String RECENT = "CA0400 4103 0000";
    private static final SpiBatch READ_ID = new SpiBatch().transfer(Bytes.hex("9f"), 3);

    private final ScriptedUsb usb = new ScriptedUsb();

    private Bridge open(Optional<Frequency> limit, String... answers) {
        usb.answer(answers);
        return Ch347Bridge.open(new BridgeId("ch347", "1-1", null), usb, Ch347Model.CH347T, limit);
    }

    private Bridge open(String version) {
        Bridge bridge = open(Optional.empty(), "", SETTINGS, version);
        assertThat(usb.take()).containsExactly("CA 01 00 01", "CA 01 00 00");
        return bridge;
    }

    private SpiBus oldBus() {
        Bridge bridge = open(OLD);
        usb.answer(ACCEPTED);
        SpiBus bus = bridge.spi();
        assertThat(usb.take()).hasSize(3).startsWith(RELEASE).endsWith(RELEASE);
        return bus;
    }

    @Test
    void oldFirmwareGetsASelectAndARelease() {
        SpiBus bus = oldBus();
        usb.answer("C20400 00EF4016");
        assertThat(bus.run(READ_ID)).isEqualTo(Bytes.hex("ef4016"));
        assertThat(usb.take()).containsExactly(SELECT, "C2 04 00 9F FF FF FF", RELEASE);
    }

    @Test
    void recentFirmwareGetsItsClockFamilyAndTheSelectFlags() {
        Bridge bridge = open(RECENT);
        usb.answer("E1010000", ACCEPTED, "C204C0 00EF4016");
        assertThat(bridge.spi().run(READ_ID)).isEqualTo(Bytes.hex("ef4016"));
        assertThat(usb.take()).contains("E1 01 00 04").endsWith("C2 04 C0 9F FF FF FF");
    }

    @Test
    void theClockStaysAt30MhzUnlessMoreIsAskedFor() {
        SpiBus bus = oldBus();
        usb.answer(ACCEPTED);
        assertThat(bus.configure(Frequency.megahertz(104), Duration.ZERO)).isEqualTo(Frequency.megahertz(30));
        assertThat(usb.take())
                .containsExactly(
                        "C0 1A 00 00 00 04 01 00 00 00 00 00 00 00 02 08 00 00 00 07 00 00 00 FF 00 00 00 00 00");
        Bridge fast = open(Optional.of(Frequency.megahertz(60)), "", SETTINGS, OLD, ACCEPTED, ACCEPTED);
        assertThat(fast.spi().configure(Frequency.megahertz(104), Duration.ZERO))
                .isEqualTo(Frequency.megahertz(60));
    }

    @ParameterizedTest
    @CsvSource({"29999999, 15000000", "10000000, 7500000", "468750, 468750", "1, 468750"})
    void theClockIsRoundedDownWhereThereIsASlowerOne(long asked, long used) {
        SpiBus bus = oldBus();
        usb.answer("C01A00" + "01".repeat(26));
        assertThat(bus.configure(new Frequency(asked), Duration.ZERO).hertz()).isEqualTo(used);
    }

    @Test
    void aLimitBelowTheSlowestClockIsAWarning() {
        assertThat(open(Optional.of(Frequency.kilohertz(100)), "", SETTINGS, OLD)
                        .warnings())
                .singleElement()
                .asString()
                .contains("100 kHz", "468.75 kHz");
    }

    @Test
    void aLongReadComesInPacketsAndAWaitBeginsWhenTheReleaseHasArrived() {
        SpiBus bus = oldBus();
        usb.answer("C4010000", "C3FB01" + "11".repeat(507), "C3FB01" + "11".repeat(507), "C30A00" + "11".repeat(10));
        assertThat(bus.run(new SpiBatch().transfer(Bytes.hex("03010000"), 1024).pause(Duration.ofMillis(2))))
                .isEqualTo(Bytes.filled(1024, 0x11));
        assertThat(usb.take())
                .containsExactly(SELECT, "C4 04 00 03 01 00 00", "C3 04 00 00 04 00 00", RELEASE, "flush", "pause 2");
    }

    /** Junk for a first answer; a lost first answer; and a version that comes after it was given up on. */
    @ParameterizedTest
    @ValueSource(strings = {",C30100 00,,SETTINGS,OLD", ",,SETTINGS,OLD", ",SETTINGS,,OLD"})
    void opensInSpiteOfAnOddStart(String answers) {
        Bridge bridge = open(
                Optional.empty(),
                answers.replace("SETTINGS", SETTINGS).replace("OLD", OLD).split(","));
        usb.answer(ACCEPTED, "C20400 00EF4016");
        assertThat(bridge.spi().run(READ_ID)).isEqualTo(Bytes.hex("ef4016"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "C4010000", "C20300 000000", "C20400 00"})
    void aWrongReplyFailsTheBatchAndClosingReleasesTheChip(String reply) {
        Bridge bridge = open(OLD);
        usb.answer(ACCEPTED, reply);
        SpiBus bus = bridge.spi();
        assertThat(catchThrowableOfType(BridgeException.class, () -> bus.run(READ_ID))
                        .reason())
                .isEqualTo(BridgeException.Reason.LOST);
        usb.take();
        bridge.close();
        assertThat(usb.take()).containsExactly(RELEASE, "flush");
    }

    @Test
    void lampsAndSwitchesTouchOnlyTheirOwnPins() {
        Line lamp = new Line("pass", Line.Role.LAMP);
        Line seated = new Line("seated", Line.Role.SENSE);
        Bridge bridge = open(OLD);
        String states = "CC0800 00000000 40000000";
        usb.answer(states);
        LinePort port = bridge.lines(List.of(lamp, seated), Wiring.parse("pass=gpio6,seated=GPIO4"));
        assertThat(usb.take()).containsExactly("CC 08 00 00 00 00 00 C0 00 F0 00");
        usb.answer(states, states, states);
        assertThat(port.play(new Waveform().high(lamp).sample(seated))).containsExactly(true);
        assertThat(usb.take()).startsWith("CC 08 00 00 00 00 00 C0 00 F8 00");
    }

    @ParameterizedTest
    @CsvSource({
        "CLOCK, x=GPIO4, drives no display",
        "LAMP, x=GPIO7, 'GPIO4, GPIO6, SCS1'",
        "SENSE, x=SCS1, only an output"
    })
    void refusesLinesThatItCannotServe(Line.Role role, String wiring, String words) {
        Bridge bridge = open(OLD);
        assertThatThrownBy(() -> bridge.lines(List.of(new Line("x", role)), Wiring.parse(wiring)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
        assertThat(usb.take()).isEmpty();
    }
}
