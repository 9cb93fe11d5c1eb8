package spibench.bridge.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import spibench.bridge.Bridge;
import spibench.bridge.BridgeException;
import spibench.bridge.BridgeException.Reason;
import spibench.bridge.internal.SpecText;
import spibench.bridge.internal.scan.Advice;
import spibench.bridge.internal.scan.BridgeScan;
import spibench.bridge.internal.scan.BridgeType;
import spibench.bridge.internal.scan.Candidate;
import spibench.bridge.internal.scan.OpenOptions;
import spibench.core.Message;

class InventoryTest {
    private final Map<UsbDriver, BridgeScan> installed = new EnumMap<>(UsbDriver.class);
    private final List<UsbDriver> loaded = new ArrayList<>();

    /** Opening a healthy one ends with LOST and its location, which shows the choice without any hardware. */
    private record Plugged(BridgeType type, String location, Optional<String> serial, Optional<Reason> fault)
            implements Candidate {
        @Override
        public Optional<Message> whyUnusable() {
            return fault.filter(Reason.WRONG_MODE::equals).map(jumpered -> Advice.wrongMode(type));
        }

        @Override
        public Optional<BridgeException> whyNotOpen(int port) {
            return fault.map(reason -> Advice.cannotOpen(reason, type, location));
        }

        @Override
        public Bridge open(OpenOptions options) {
            throw whyNotOpen(options.port()).orElse(new BridgeException(Reason.LOST, "opened " + location));
        }
    }

    private record Scan(boolean hidesBusyBridge, List<Candidate> candidates) implements BridgeScan {
        @Override
        public void close() {}
    }

    private static Candidate ft232h(String location, String serial) {
        return new Plugged(BridgeType.FT232H, location, Optional.of(serial), Optional.empty());
    }

    private static Candidate faulty(BridgeType type, String location, Reason fault) {
        return new Plugged(type, location, Optional.empty(), Optional.of(fault));
    }

    private void install(UsbDriver driver, Candidate... candidates) {
        installed.put(driver, new Scan(false, List.of(candidates)));
    }

    private Inventory take(String spec, boolean windows) {
        return Inventory.take(spec.isEmpty() ? UsbChoice.ANY : UsbChoice.of(new SpecText(spec)), windows, driver -> {
            loaded.add(driver);
            return Optional.ofNullable(installed.get(driver))
                    .orElseThrow(() -> new BridgeException(Reason.DRIVER, "no " + driver));
        });
    }

    private BridgeException open(String spec, boolean windows) {
        return catchThrowableOfType(
                BridgeException.class, () -> take(spec, windows).open());
    }

    @Test
    void leavesTheMakersLibrariesAloneOutsideWindows() {
        install(UsbDriver.LIBUSB);
        assertThat(open("", false))
                .hasMessageContaining("No bridge was found")
                .returns(Reason.ABSENT, BridgeException::reason);
        assertThat(loaded).containsExactly(UsbDriver.LIBUSB);
    }

    @Test
    void listsTheChoicesInPortOrder() {
        install(UsbDriver.LIBUSB, ft232h("1-10", "B"), ft232h("1-9", "A"));
        assertThat(open("", false))
                .returns(Reason.AMBIGUOUS, BridgeException::reason)
                .hasMessageEndingWith("ft232h:usb=1-9  (serial=A)\n  ft232h:usb=1-10  (serial=B)");
        assertThat(open("ft232h:serial=B", false)).hasMessage("opened 1-10");
        assertThat(open("ft232h:usb=1-9", false)).hasMessage("opened 1-9");
        assertThat(open("ft232h:serial=C", false).reason()).isEqualTo(Reason.ABSENT);
    }

    @Test
    void aWrongJumperIsShownButIsNoChoice() {
        install(UsbDriver.LIBUSB, ft232h("1-1", "A"), faulty(BridgeType.CH341A, "1-2", Reason.WRONG_MODE));
        assertThat(open("", false)).hasMessage("opened 1-1");
        assertThat(open("ch341a", false)).hasMessageContaining("jumper");
        assertThat(take("", false).unusable())
                .map(finding -> finding.id().location())
                .containsExactly("1-2");
    }

    @Test
    void aSerialThatCannotBeReadIsNotCalledAbsent() {
        install(UsbDriver.LIBUSB, faulty(BridgeType.FT232H, "1-1", Reason.DENIED));
        assertThat(open("ft232h:serial=A", false)).hasMessageContaining("udev");
    }

    @Test
    void onWindowsEachBridgeIsListedOnceUnderTheDriverThatReachesIt() {
        install(
                UsbDriver.LIBUSB,
                faulty(BridgeType.FT232H, "1-1", Reason.DRIVER),
                ft232h("1-2", "ZADIG"),
                faulty(BridgeType.CH341A, "1-3", Reason.DRIVER));
        install(UsbDriver.D2XX, ft232h("d2xx-21", "STOCK"));
        Checkup checkup = take("", true).checkUp();
        assertThat(checkup.bridges())
                .map(finding -> finding.id().location() + " " + finding.via())
                .containsExactly("1-2 libusb", "1-3 libusb", "d2xx-21 d2xx");
        assertThat(checkup.failure().orElseThrow()).hasMessageContaining("CH341PAR");
        assertThat(open("ft232h:serial=STOCK", true)).hasMessage("opened d2xx-21");
        assertThat(open("ft232h:driver=vendor", true)).hasMessage("opened d2xx-21");
        assertThat(open("ft232h:driver=libusb,usb=1-1", true).reason()).isEqualTo(Reason.DRIVER);
    }

    @Test
    void aBridgeHeldUnderTheMakersDriverIsBusyNotMisconfigured() {
        install(UsbDriver.LIBUSB, faulty(BridgeType.FT232H, "1-1", Reason.DRIVER));
        installed.put(UsbDriver.D2XX, new Scan(true, List.of()));
        assertThat(open("", true).reason()).isEqualTo(Reason.BUSY);
        assertThat(take("", true).checkUp().failure().orElseThrow().reason()).isEqualTo(Reason.BUSY);
    }

    @Test
    void theMakersDriverStepsInWhenLibUsbWillNotLoad() {
        install(UsbDriver.D2XX, ft232h("d2xx-21", "A"));
        assertThat(open("", false)).hasMessage("opened d2xx-21");
        assertThat(open("ch341a", false)).hasMessage("no LIBUSB");
        assertThat(open("ch341a:driver=vendor", false)).hasMessage("no CH341DLL");
    }
}
