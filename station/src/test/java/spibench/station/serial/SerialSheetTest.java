package spibench.station.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerialSheetTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "007\nA-2",
                "\uFEFFSerial\r\n007\r\n\r\nA-2\r\n",
                "Order 4711,,\n,,\nNo,Serial number,Note\n1, 007 ,\"a, b\"\n2,\"A-2\",\n,,\n",
                "Price;S/N\n1,50;007\n2,50;A-2\n",
                "sep=|\nserial|x\n007|a,b\nA-2|c,d\n",
                "lot\t序列号\nx\t'007\ny\tA-2\u00A0\n",
                "\"=\"\"007\"\"\",\nA-2,\n"
            })
    void aListIsReadHoweverItWasSaved(String text) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            assertThat(sheet(text, charset).serials()).containsExactly("007", "A-2");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            A1|A2||A1          ~ line 4: the serial A1 is already on line 1
            MAC|A1             ~ line 1: 'MAC' may be a heading
            A1,B1              ~ line 1: there are several columns
            Serial|1.23457E+11 ~ line 2: '1.23457E+11' looks like
            Serial|A1|Total 1  ~ line 3: 'Total 1' is not a serial
            Serial|A1|Serial   ~ line 3: the heading stands here again
            Serial|A1|Total    ~ line 3: 'Total' does not look
            Serial|"A1         ~ line 2: this is not CSV
            Serial             ~ holds no serials
            Lot2451|A00001     ~ line 1: 'Lot2451' looks like a title
            S/N|A1|A2|Total:2  ~ line 4: 'Total:2' looks like a title
            X7|A0001|A0002     ~ line 1: 'X7' may be a heading
            2451|00001|00002   ~ line 1: '2451' may be a heading
            Rel_7|0A1F3|B77C0|C1D22 ~ line 1: 'Rel_7' may be a heading
            S/N|ab1|AB1        ~ line 3: the serial AB1 is already on line 2
            S/N|00:1A:2B:00:00:0A|00-1a-2b-00-00-0a ~ is already on line 2
            Serial|Jan-24      ~ line 2: 'Jan-24' looks like a value
            Serial|3-Okt       ~ line 2: '3-Okt' looks like a value
            Serial|12/5/2024   ~ line 2: '12/5/2024' looks like a value
            Serial|12:05:00    ~ line 2: '12:05:00' looks like a value
            """)
    void whatIsAmbiguousIsRefused(String text, String message) {
        assertThatThrownBy(() ->
                        sheet(text.replace('|', '\n'), StandardCharsets.UTF_8).serials())
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "8|9|10|11",
                "9|10|11|12",
                "A9999|B0000|B0001",
                "LOT001|LOT002|LOT003",
                "MAR-0001|MAR-0002|MAR-0003",
                "A01F|1234|5678|9012",
                "X7K2|PO19|9QQ1|AB3C"
            })
    void aListThatOnlyLooksOddIsTaken(String text) throws IOException {
        assertThat(sheet(text.replace('|', '\n'), StandardCharsets.UTF_8).serials())
                .containsExactly(text.split("\\|"));
    }

    @Test
    void aColumnIsChosenByHeadingOrNumber() throws IOException {
        assertThat(sheet("Serial,MAC\n1,AA:BB\n2,AA:BC", StandardCharsets.UTF_8).serialsUnder("mac"))
                .containsExactly("AA:BB", "AA:BC");
        assertThat(sheet("x,11\ny,12", StandardCharsets.UTF_8).serialsIn(1)).containsExactly("11", "12");
    }

    @Test
    void aWesternCodePageInOtherColumnsDoesNotMatter() throws IOException {
        assertThat(sheet("Client;Serial\r\nCafé;A1\r\n", StandardCharsets.ISO_8859_1)
                        .serials())
                .containsExactly("A1");
    }

    private SerialSheet sheet(String text, Charset charset) throws IOException {
        return SerialSheet.read(Files.writeString(folder.resolve("list.csv"), text, charset));
    }
}
