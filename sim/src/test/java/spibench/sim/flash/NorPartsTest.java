package spibench.sim.flash;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import spibench.bridge.SpiBatch;
import spibench.bridge.SpiBus;
import spibench.bridge.Wiring;
import spibench.sim.Bench;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.board.PartState;
import spibench.sim.board.Violation;
import spibench.testkit.Bytes;

/** Each way in which real parts differ, shown with the bytes on the wire. Every cell starts as F0. */
class NorPartsTest {
    private byte[] cells;
    private NorChip chip;
    private Bench bench;
    private SpiBus bus;

    static List<String> parts() {
        return NorModel.names();
    }

    private void seat(String name, String... faults) {
        NorModel model = NorModel.named(name).orElseThrow();
        cells = Bytes.filled(model.size(), 0xF0);
        chip = new NorChip(model, ByteBuffer.wrap(cells), Faults.of(faults));
        bench = new Bench(SimBridge.FT232H, chip);
        bus = bench.open().spi(Wiring.DEFAULT);
    }

    /** Runs transactions in hex, with time for each to finish. */
    private void send(String script) {
        for (String step : script.split(";")) {
            bus.run(new SpiBatch().write(Bytes.hex(step)).pause(Duration.ofMillis(400)));
        }
    }

    private String ask(String command, int length) {
        return HexFormat.of().formatHex(bus.run(new SpiBatch().transfer(Bytes.hex(command), length)));
    }

    @ParameterizedTest
    @MethodSource("parts")
    void everyEntryGivesAChipThatAnswers(String name) {
        NorModel model = NorModel.named(name).orElseThrow();
        chip = new NorChip(model, ByteBuffer.allocate(0), Faults.NONE);
        bus = new Bench(SimBridge.FT232H, chip).open().spi(Wiring.DEFAULT);
        assertThat(HexFormat.fromHexDigits(ask("9f", 3))).isEqualTo(model.isFontRom() ? 0xFFFFFF : model.jedec());
    }

    @ParameterizedTest
    @CsvSource({
        "MX25L1605D,06;20 011000,0x11000,4096",
        "MX25L1605,06;20 011000,0x10000,65536",
        "MX25L1606E,06;52 018000,0x10000,65536",
        "M25P16,06;20 000000,0,0",
        "M25P05A,06;d8 009000,0x8000,32768",
        "S25FL127S,06;20 00f000,0xF000,4096",
        "S25FL127S,06;20 010000,0,0",
        "S25FS256T,06;d8 00010000,0,131072",
        "W25Q512JV,06;5c 00000000,0,0",
        "SST26VF032B,06;d8 002000,0,0",
        "SST26VF032B,06;98;06;d8 002100,0x2000,8192",
        "SST26VF032B,06;98;06;d8 009000,0x8000,32768"
    })
    void anEraseTakesWhatThePartMakesOfIt(String part, String script, int start, int length) {
        seat(part);
        send(script);
        byte[] expected = Bytes.patched(Bytes.filled(cells.length, 0xF0), start, Bytes.filled(length, 0xFF));
        assertThat(ByteBuffer.wrap(cells).mismatch(ByteBuffer.wrap(expected))).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource({
        "W25Q256FV,b7;06;02 01000005 00,0x1000005",
        "W25Q256FV,b7;03 01000000;e9;06;02 000005 00,0x1000005",
        "W25Q256FV,06;12 01000005 00,-1",
        "W25Q256JV,06;12 01000005 00,0x1000005",
        "S25FL256S,b7;06;02 000005 00,5",
        "S25FL256S,17 80;06;02 01000005 00,0x1000005",
        "MT25QL256,b7;06;02 000005 00,5",
        "MT25QL256,06;b7;02 01000005 00,0x1000005",
        "IS25WP256,b7;e9;06;02 01000005 00,0x1000005",
        "IS25WP256,b7;66;99;06;02 000005 00,5",
        "SST25VF016B,06;02 000005 00,-1",
        "SST25VF016B,50;01 00;06;02 000005 00,5",
        "AT25DF321,06;01 00;06;01 1c;06;02 000005 00,5",
        "AT25DF321,06;01 00;06;01 3c;06;02 000005 00,-1",
        "W25Q32JV,06;11 04;06;02 000005 00,-1",
        "W25Q32JV,06;11 04;06;39 000000;06;02 001000 00;06;02 000005 00,5",
        "W25Q32JV,06;31 40;06;02 000005 00,-1",
        "MX25L1605D,06;01 20;06;02 000005 00,-1"
    })
    void aByteLandsWhereModesAndLocksLetIt(String part, String script, int address) {
        seat(part);
        send(script);
        assertThat(ByteBuffer.wrap(cells).mismatch(ByteBuffer.wrap(Bytes.filled(cells.length, 0xF0))))
                .isEqualTo(address);
    }

    @Test
    void aCounterfeitWraps() {
        seat("W25Q128JV", "wraps:4M");
        send("06;02 400005 00");
        assertThat(ask("03 000004", 3)).isEqualTo("f000f0");
    }

    @ParameterizedTest
    @CsvSource({"W25Q32BV,01 04,4,0", "W25Q32JV,01 04,4,2", "W25Q32BV,01 04 03,4,3", "W25X16,01 04 03,0,2"})
    void statusWritesDiffer(String part, String write, int first, int second) {
        seat(part, "sr2:2");
        send("06;" + write);
        assertThat(List.of(chip.status(), chip.registers().status2())).containsExactly(first, second);
    }

    @Test
    void wordProgrammingHearsNothingElseUntilItIsEnded() {
        seat("SST25VF016B");
        send("50;01 00;06;ad 000010 1020;ad 3040");
        assertThat(ask("9f", 3) + ask("05", 1)).isEqualTo("ffffff42");
        send("04");
        assertThat(ask("03 00000f", 6)).isEqualTo("f010203040f0");
    }

    @ParameterizedTest
    @CsvSource({
        "MX25L25635F,35,QPI entered",
        "MX25L5121E,06;02 00001f 0000,page program wraps",
        "S25FS256T,06;12 00000000 00,programmed twice after one erase"
    })
    void whatHarmsOnePartIsReported(String part, String script, String rule) {
        seat(part);
        send(script);
        assertThat(bench.violations()).extracting(Violation::rule).containsExactly(rule);
    }

    @ParameterizedTest
    @CsvSource({
        "W25Q32JV,4b 00000000,8",
        "EN25QH32,5a 000080 00,12",
        "N25Q128A13,9f 000000000000,14",
        "SST26VF032B,88 000000,8"
    })
    void eachChipHasItsOwnUniqueId(String part, String command, int length) {
        seat(part, "uid:7");
        String first = ask(command, length);
        assertThat(first).isEqualTo(HexFormat.of().formatHex(chip.uniqueId()));
        seat(part, "uid:8");
        assertThat(ask(command, length)).isNotEqualTo(first);
    }

    /** The answers in the sigrok project's capture of this chip. */
    @Test
    void anMx25l1605dAnswersAsTheRealOneDid() {
        seat("MX25L1605D");
        assertThat(List.of(ask("9f", 4), ask("90 000000", 2), ask("ab 000000", 2)))
                .containsExactly("c22015c2", "c214", "1414");
    }

    @Test
    void locksAndModesLastUntilThePowerGoes(@TempDir Path folder) {
        PartState state = PartState.load(folder.resolve("state"));
        seat("SST26VF032B");
        send("06;98");
        chip.save(state);
        seat("SST26VF032B");
        chip.restore(state);
        assertThat(chip.registers().locked()).isFalse();
        chip.setSeated(false);
        send("05");
        assertThat(chip.registers().locked()).isTrue();
    }
}
