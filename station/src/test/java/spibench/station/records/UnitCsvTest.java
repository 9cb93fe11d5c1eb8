package spibench.station.records;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnitCsvTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1-1",
                "12-05",
                "1-1.2",
                "3/4",
                "Jan-24",
                "MARCH1",
                "5-Dez",
                "12:30",
                "1 PM",
                "1.10",
                "50%",
                "(7)",
                "1E5",
                "007",
                "123456789012",
                "TRUE",
                "3月4日"
            })
    void whatASpreadsheetWouldConvertStaysText(String text) {
        assertThat(UnitCsv.defused(text)).isEqualTo("'" + text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2451", "0", "SN000001", "OP-017", "sim-1", "May", "ft232h", "1B"})
    void otherTextIsUnchanged(String text) {
        assertThat(UnitCsv.defused(text)).isEqualTo(text);
    }
}
