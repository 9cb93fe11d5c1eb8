package spibench.decode.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.decode.Command;
import spibench.decode.Finding;
import spibench.decode.Scope;
import spibench.decode.frame.Replay;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.image.Image;
import spibench.sim.board.Faults;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;

class MemoryTrafficTest {
    private static final Chip W25Q32 = ChipCatalog.standard().named("w25q32");

    /** The frames are in hex, with the answer after a colon. Between them, / waits 10 ms and ; does not wait. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            w25q32 | 03 000010:AABB / 0B 000011 00:BBCC          | 10=aabbcc        |
            w25q32 | 03 3FFFFF:0102                              | 0=02 3fffff=01   |
            w25q32 | 5A 000000 00:53464450 / 48 001000 00:77     |                  |
            w25q32 | 02 000010 AA                                | 10=aa            |
            w25q32 | 06 / 02 000010 AA / 02 000011 BB            | 10=aa            | no write enable
            w25q32 | 05:00 / 20 000000                           |                  | no write enable
            w25q32 | 05:02 / 02 000010 AA                        | 10=aa            | write enable left over
            w25q32 | 05:00 / 50 / 01 00                          |                  |
            w25q32 | 06 / 02 0000FF AABB                         | 0=bb ff=aa       | page program wraps
            w25q32 | 03 000010:0F0F / 06 / 02 000010 F3FF        | 10=030f          | not erased
            w25q32 | 03 000010:0F0F / 06 / D8 000000 / 06 / 02 000010 F3 | 10=f30f  |
            w25q32 | 06 / 20 000000 ; 03 000010:FF               |                  | command while busy
            w25q32 | 06 / 02 000010 AA / 05:03 ; 03 000020:FF    | 10=aa            | command while busy
            w25q32 | 06 / 20 000000 ; 05:03 / 05:00 ; 03 000010:FF | 10=ff          |
            w25q32 | 06 / 20 000000 ; 75 ; 03 100000:12          | 100000=12        |
            w25q32 | 06 / 02 000010 AAB                          |                  | wrong length
            w25q32 | 06 / 20 000000 00                           |                  | wrong length
            w25q32 | B9 / 03 000010:FF / AB ; 03 000020:12       | 20=12            | command while asleep
            w25q32 | 03 000010:12 / D1 / 3                       | 10=12            | unknown command, incomplete command
            w25q32 | B1 / 03 000000:12 / C1 / 03 000001:34       | 1=34             |
            w25q32 | 06 / AD 000010 0102 / AD 0304 / 04          | 10=01020304      |
            w25q256 | B7 / 03 01000000:12 / E9 / 03 000001:34    | 1=34 1000000=12  |
            w25q256 | 13 01000000:12 / 06 / C5 01 / 03 000001:34 | 1000000=1234     |
            w25q32 | 06 / 20 000000 ; 03 100000:12               | 100000=12        | command while busy
            w25q32 | 05:01 ; 03 000010:FF                        | 10=ff            |
            w25q32 | 35 / 03 000010:12                           | 10=12            |
            mx25l32 | 35 / 03 000010:12                          |                  |
            gt32l32s0140 | 06 / 20 100000                        |                  | font area changed
            gt5hl32s3w | 06 / 20 000000                          |                  | command not in the datasheet
            """)
    void followsTheChip(String chip, String frames, String image, String rules) throws IOException {
        MemoryTraffic traffic = decode(draw(frames), ChipCatalog.standard().named(chip));

        assertThat(contents(traffic.image())).isEqualTo(image == null ? "" : image);
        assertThat(traffic.transcript().findings().stream().map(Finding::rule).collect(Collectors.joining(", ")))
                .isEqualTo(rules == null ? "" : rules);
    }

    @Test
    void aFrameThatTheStartCutsOffMayHaveBeenWriteEnable() throws IOException {
        Scope whole = draw("06 ; 05:02 ; 02 000010 AA");

        MemoryTraffic traffic = decode(whole.sampled(1500, whole.now(), 1), W25Q32);

        assertThat(contents(traffic.image())).isEqualTo("10=aa");
        assertThat(traffic.transcript().findings()).isEmpty();
    }

    @Test
    void listsCommandsWithTheirTimesAndCountsRepeats() throws IOException {
        MemoryTraffic traffic = decode(draw("9F:C22015 / 06 / 20 001000 / 05:03 / 05:03 / 05:00"), W25Q32);
        List<Command> commands = traffic.transcript().commands();

        assertThat(traffic.jedec().orElseThrow()).hasToString("c22015");
        assertThat(traffic.transcript().remarks().toString()).contains("The chip's ID is c22015");
        assertThat(commands).extracting(Command::count).containsExactly(1L, 1L, 1L, 2L, 1L);
        assertThat(commands.get(0).time()).isEqualTo(1e-6);
        assertThat(commands.get(2).address()).isEqualTo(0x1000);
        assertThat(commands.get(2).busy()).isBetween(0.030, 0.031);
    }

    /** Each later frame starts with 03h on MOSI, which on one lane would be a read. */
    @Test
    void neverTakesDualOrQuadTrafficForData() throws IOException {
        String read = Scope.bits("03 000000 0000");
        String quiet = "1".repeat(read.length());
        Scope scope = Scope.flash()
                .spi("3B 000100 00", "1234")
                .spi("06")
                .spi("32 000200 5A")
                .rest(9_000_000);
        // Mode bits A0h keep the read going, and FFh ends it.
        scope.frame(Scope.bits("EB") + "000000 00 0000 0101", "1".repeat(8) + "000000" + "10" + "0000" + "1100");
        scope.frame("00000001" + read, "00000010" + quiet).frame(read, quiet).spi("03 000010", "AA");
        scope.spi("38").frame(read, quiet).frame("11", "11").spi("03 000011", "BB");
        scope.frame(Scope.bits("03 123456 A5C3"), Scope.bits("69 A5C35A 9966"));

        MemoryTraffic traffic = decode(scope, W25Q32);

        assertThat(contents(traffic.image())).isEqualTo("10=aabb");
        assertThat(traffic.transcript().findings()).isEmpty();
        assertThat(traffic.transcript().commands())
                .extracting(Command::name)
                .containsSubsequence(
                        "Dual Output Read",
                        "Quad Page Program",
                        "Quad I/O Read",
                        "Quad I/O Read, continued",
                        "Read",
                        "Enter Quad (QPI) Mode",
                        "Exit Quad (QPI) Mode",
                        "Read",
                        "Dual or quad transfer");
    }

    /** The data looks like commands, so a frame that is read from its middle would give other addresses. */
    @Test
    void aCaptureThatIsCutAnywhereGivesNoWrongByteAndNoFinding() throws IOException {
        Scope whole = draw("06 ; 02 000010 0300005577 / 03 000020:020000 ; 03 000030:11");
        Image truth = decode(whole, W25Q32).image();
        for (long edge : whole.edges(Scope.CLK).stream()
                .filter(time -> time % 900_000 == 0)
                .toList()) {
            for (Scope part : List.of(whole.sampled(edge / 1000, whole.now(), 50), whole.sampled(0, edge / 1000, 50))) {
                MemoryTraffic traffic = decode(part, W25Q32);

                assertThat(traffic.image().ranges())
                        .allSatisfy(range ->
                                assertThat(traffic.image().within(range)).isEqualTo(truth.within(range)));
                assertThat(traffic.transcript().findings()).isEmpty();
            }
        }
    }

    @Test
    void aFrameThatIsOpenAtTheStartIsDecodedOnRequest() throws IOException {
        Scope whole = draw("03 000010:AA");
        Replay replay = whole.sampled(1000, whole.now(), 50).replay(MemoryTraffic.BUS);
        MemoryTraffic trusted = MemoryTraffic.decode(new Replay(replay.probes(), true), new CapturedChip(W25Q32));

        assertThat(MemoryTraffic.decode(replay, new CapturedChip(W25Q32))
                        .image()
                        .isEmpty())
                .isTrue();
        assertThat(contents(trusted.image())).isEqualTo("10=aa");
        assertThat(trusted.transcript().findings()).isEmpty();
    }

    @Test
    void anAddressModeFromBeforeTheCaptureIsAssumedAloudOrGiven() throws IOException {
        Chip large = ChipCatalog.standard().named("w25q256");
        Replay replay = draw("03 01000010:AA").replay(MemoryTraffic.BUS);

        assertThat(MemoryTraffic.decode(replay, new CapturedChip(large))
                        .transcript()
                        .remarks()
                        .toString())
                .contains("address mode");
        assertThat(contents(MemoryTraffic.decode(replay, new CapturedChip(large, true))
                        .image()))
                .isEqualTo("1000010=aa");
    }

    @Test
    void aFontRomHasASlowerClockThanAFlash() throws IOException {
        Scope scope = Scope.flash().phase(11).spi("03 000010", "AA").rest(3).set(Scope.DATA, true);

        assertThat(decode(scope, W25Q32).transcript().findings()).isEmpty();
        assertThat(decode(scope, ChipCatalog.standard().named("gt32l32s0140"))
                        .transcript()
                        .findings())
                .extracting(finding -> finding.text().toString())
                .contains("clock period: 22 ns measured, at least 30 ns required.");
    }

    @Test
    void theComparisonCountsEachKindOfAnswer() throws IOException {
        Replay replay = draw("9F:EF4017 / 06 / 05:02 / 02 000000 0F ; 05:00 / 03 000000:0F00")
                .replay(MemoryTraffic.BUS);
        byte[] blank = Image.EMPTY.bytes(W25Q32.whole());

        assertThat(Comparison.of(
                        replay,
                        new CapturedChip(W25Q32),
                        new NorChip(NorModel.w25q32(), ByteBuffer.wrap(blank), Faults.NONE)))
                .extracting(tally -> tally.subject() + " " + tally.different() + "/" + tally.compared())
                .containsExactly("ID 1/3", "STATUS 0/2", "WRITE_ENABLE 0/1", "BUSY 1/2", "DATA 1/2");
    }

    static Scope draw(String frames) {
        Scope scope = Scope.flash();
        for (String burst : frames.split("/", -1)) {
            for (String frame : burst.split(";", -1)) {
                String[] sides = frame.split(":", 2);
                scope.spi(sides[0], sides.length > 1 ? sides[1] : "");
            }
            scope.rest(10_000_000);
        }
        return scope;
    }

    static MemoryTraffic decode(Scope scope, Chip chip) throws IOException {
        return MemoryTraffic.decode(scope.replay(MemoryTraffic.BUS), new CapturedChip(chip));
    }

    private static String contents(Image image) {
        return image.ranges().stream()
                .map(range -> Integer.toHexString(range.start()) + "="
                        + HexFormat.of().formatHex(image.bytes(range)))
                .collect(Collectors.joining(" "));
    }
}
