package spibench.bridge.internal.serprog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.BridgeException;
import spibench.bridge.internal.SpecText;
import spibench.core.Frequency;
import spibench.core.InputException;

class SerprogSpecTest {
    private static SerprogSpec parse(String keys) {
        return SerprogSpec.of(new SpecText("serprog:" + keys));
    }

    @ParameterizedTest
    @CsvSource({
        "/dev/ttyACM0, /dev/ttyACM0, 115200",
        "/dev/ttyUSB0:2000000, /dev/ttyUSB0, 2000000",
        "COM12:57600, COM12, 57600",
        "COM3:, COM3, 115200",
        "/dev/serial/by-path/pci-0000:00:14.0-usb-0:2:1.0, /dev/serial/by-path/pci-0000:00:14.0-usb-0:2:1.0, 115200"
    })
    void readsSerialPorts(String text, String path, int baud) {
        assertThat(parse("dev=" + text).address()).isEqualTo(new SerprogSpec.Serial(path, baud));
    }

    @Test
    void readsAddressesSpeedAndChipSelect() {
        assertThat(parse("ip=[::1]:7777,spispeed=12M,cs=2"))
                .isEqualTo(new SerprogSpec(
                        new SerprogSpec.Tcp("::1", 7777), Optional.of(Frequency.megahertz(12)), OptionalInt.of(2)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cs=0 | either dev= or ip=",
                "dev=COM3,ip=localhost:1 | either dev= or ip=",
                "ip=localhost | HOST:PORT",
                "ip=localhost:65536 | TCP port",
                "dev=COM3:0 | baud rate",
                "dev=COM3:1200 | boot loader",
                "dev=COM3,cs=-1 | chip select",
                "dev=COM3,spispeed=fast | clock rate"
            })
    void namesWhatIsWrong(String keys, String message) {
        assertThatThrownBy(() -> parse(keys)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"2, false, ABSENT", "13, false, DENIED", "11, false, BUSY", "2, true, ABSENT", "5, true, BUSY"})
    void tellsTheSystemsErrorsApart(int error, boolean windows, BridgeException.Reason reason) {
        assertThat(SerialLink.cannotOpen(new SerprogSpec.Serial("port", 9600), error, windows)
                        .reason())
                .isEqualTo(reason);
    }
}
