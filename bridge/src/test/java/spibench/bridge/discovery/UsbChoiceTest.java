package spibench.bridge.discovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.bridge.internal.SpecText;
import spibench.bridge.internal.scan.BridgeType;
import spibench.core.Frequency;
import spibench.core.InputException;

class UsbChoiceTest {
    private static UsbChoice parse(String spec) {
        return UsbChoice.of(new SpecText(spec));
    }

    @Test
    void readsEveryKey() {
        assertThat(parse("FT2232H:serial=Ab1,usb=1-2.3,port=b,driver=Vendor"))
                .isEqualTo(new UsbChoice(BridgeType.FT2232H, "Ab1", "1-2.3", 1, null, UsbDriver.Family.VENDOR));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ch341a_spi | ch341a",
                "ch347_spi:spispeed=937.5K | ch347f:spispeed=937500",
                "ft2232_spi | ft4232h",
                "ft2232_spi:type=232H | ft232h",
                "ft2232_spi:type=2232h,port=B,serial=X | ft2232h:port=B,serial=X"
            })
    void readsFlashromsSpellings(String flashroms, String ours) {
        assertThat(parse(flashroms)).isEqualTo(parse(ours));
    }

    @Test
    void aDivisorLimitsTheClock() {
        assertThat(parse("ft2232_spi:type=232H,divisor=4").clockLimit()).isEqualTo(Frequency.megahertz(15));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sim | spibench.sim.Simulator",
                "buspirate | Choose from: ft232h",
                "ft2232_spi:type=232H,csgpiol=1 | move the line cs to AD5",
                "ft232h:speed=1 | no key 'speed'",
                "ft232h:port=B | only port A",
                "ft4232h:port=C | Unknown port 'C'",
                "ft232h:driver=winusb | libusb, vendor",
                "ft232h:serial= | KEY=VALUE",
                "ft232h:usb=1-1,usb=1-2 | given twice",
                "ft2232_spi:type=jtagkey | 232H, 2232H, 4232H",
                "ft2232_spi:divisor=3 | even number"
            })
    void namesWhatIsWrong(String spec, String message) {
        assertThatThrownBy(() -> parse(spec)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
