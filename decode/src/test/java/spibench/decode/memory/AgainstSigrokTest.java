package spibench.decode.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.decode.Scope;
import spibench.decode.capture.Capture;
import spibench.decode.frame.Probes;
import spibench.decode.frame.Replay;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.image.Image;
import spibench.testkit.OutsideProgram;

/** sigrok-cli decodes the same session, and writes it again in each of its formats. */
class AgainstSigrokTest {
    private final OutsideProgram sigrok = OutsideProgram.require("sigrok-cli");

    @TempDir
    Path folder;

    @Test
    void bothFindTheSameBytes() throws Exception {
        Path session = session();
        String printed = sigrok.output(
                "-i", session.toString(), "-P", "spi:cs=CS#:clk=SCK:mosi=MOSI:miso=MISO,spiflash", "-A", "spiflash");
        List<Image> theirs = Pattern.compile("\\(addr 0x(\\w+), \\d+ bytes\\): ([0-9a-f ]+)")
                .matcher(printed)
                .results()
                .map(found -> Image.of(
                        Integer.parseInt(found.group(1), 16),
                        HexFormat.ofDelimiter(" ").parseHex(found.group(2))))
                .toList();

        assertThat(theirs).hasSize(12);
        assertThat(decode(session).image()).isEqualTo(Image.union(theirs));
    }

    @ParameterizedTest
    @ValueSource(strings = {"srzip", "vcd", "csv", "csv:label=channel", "csv:time=true"})
    void itsExportsHoldTheSame(String format) throws Exception {
        Path session = session();
        Path export = folder.resolve("export");
        sigrok.output("-i", session.toString(), "-O", format, "-o", export.toString());

        assertThat(Capture.read(export).samplePeriod().picos()).isEqualTo(40_000);
        assertThat(decode(export).image()).isEqualTo(decode(session).image());
        assertThat(decode(export).transcript().commands()).hasSize(16);
    }

    /** With two and a half samples for each bit, as in real captures. */
    private Path session() throws Exception {
        Random random = new Random(1);
        Scope scope = Scope.flash().phase(50);
        for (int i = 0; i < 4; i++) {
            scope.spi("03%06x".formatted(0x1001 * i), noise(random))
                    .spi("0B%06x00".formatted(0x10000 + 0x333 * i), noise(random));
            scope.spi("06")
                    .spi("02%06x".formatted(0x20000 + 0x100 * i) + noise(random))
                    .rest(50_000);
        }
        return Files.write(folder.resolve("a.sr"), scope.session(40, 1, 0));
    }

    private static String noise(Random random) {
        byte[] bytes = new byte[1 + random.nextInt(30)];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    private static MemoryTraffic decode(Path file) {
        Probes probes = Probes.find(Capture.read(file), MemoryTraffic.BUS, Map.of(), false);
        return MemoryTraffic.decode(
                new Replay(probes, false),
                new CapturedChip(ChipCatalog.standard().named("w25q32")));
    }
}
