package spibench.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spibench.core.Numbers;
import spibench.devices.chip.Chip;
import spibench.devices.chip.ChipCatalog;
import spibench.devices.chip.Fingerprint;
import spibench.sim.flash.NorModel;
import spibench.station.internal.Sha256;
import spibench.station.records.UnitRecord.Kind;
import spibench.station.records.UnitRecord.Result;
import spibench.testkit.Bytes;

class ChipChecksTest {
    private static final Chip FONT_ROM = ChipCatalog.standard().named("gt20l16s1y");
    private static final String GT32 = TestLine.PLAIN.replace("w25q80", "gt32l32s0140");

    private TestLine line;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        line = new TestLine(folder);
    }

    @Test
    void aFontRomWithoutItsFingerprintFailsUntouched() {
        line.use(GT32 + TestLine.COUNTER);
        TestSocket plainFlash = new TestSocket("1-1", NorModel.w25q32());

        assertThat(line.attempt(plainFlash)).extracting("cause", "serial").containsExactly("wrong-chip", null);
        assertThat(plainFlash.contents()).isEqualTo(Bytes.filled(4 * Numbers.MIB, 0xFF));
    }

    @ParameterizedTest
    @CsvSource({"GT32L32S0140, PASS", "GT32L24M0140, FAIL"})
    void aSiblingWithTheSameFingerprintIsToldApart(String model, Result result) {
        line.use(GT32);

        assertThat(line.attempt(genuine(ChipCatalog.standard().named(model))).result())
                .isEqualTo(result);
    }

    @Test
    void aFontRomWithAnOrdinaryIdDoesNotPassForOrdinaryFlash() {
        line.use(TestLine.PLAIN.replace("w25q80", "w25q32"));
        Fingerprint print =
                ChipCatalog.standard().named("gt32l32s0140").fingerprint().orElseThrow();

        assertThat(line.attempt(new TestSocket("1-1", NorModel.w25q32()).holding(print.address(), print.bytes()))
                        .cause())
                .isEqualTo("wrong-chip");
    }

    @Test
    void theFontDigestFindsOneChangedBit() {
        TestSocket socket = genuine(FONT_ROM);
        line.use("chip = 'gt20l16s1y'\nsettle_ms = 0\nfont_sha256 = '" + Sha256.of(socket.contents()) + "'");

        assertThat(line.attempt(socket).result()).isEqualTo(Result.PASS);
        assertThat(line.attempt(genuine(FONT_ROM).holding(0x30000, Bytes.hex("FE")))
                        .cause())
                .isEqualTo("font-mismatch");
    }

    @Test
    void theBlankCheckRefusesAUsedChipButNotOneThatComesBack() {
        line.use(TestLine.PLAIN + "blank_check = true\n" + TestLine.COUNTER);
        TestSocket fresh = new TestSocket("1-1");

        assertThat(line.attempt(new TestSocket("1-1").holding(0xF0000, new byte[1])))
                .extracting("cause", "serial")
                .containsExactly("not-blank", null);
        assertThat(line.attempt(fresh).serial()).isEqualTo("SN000001");
        assertThat(line.attempt(new TestSocket("1-1").holding(0, fresh.contents()))
                        .confirmsPass())
                .isTrue();
    }

    @Test
    void aBlankCheckCausesNoFurtherRead() {
        byte[] image = Bytes.noise(200_000, 1);
        line.write("logo.bin", image);
        line.use(TestLine.PLAIN + "offset = 0x60100\nblank_check = true\n" + TestLine.COUNTER + "overlay = true");
        TestSocket checked = new TestSocket("1-1");
        line.attempt(checked);
        line.use("chip = 'w25q80'\nsettle_ms = 0\nblank_check = true");
        TestSocket onlyChecked = new TestSocket("1-1");
        line.attempt(onlyChecked);

        assertThat(checked.chip().counters().bytesRead()
                        - onlyChecked.chip().counters().bytesRead())
                .as("the verify, in whole sectors")
                .isBetween((long) image.length, image.length + 20_000L);
    }

    @Test
    void aUnitLeavesProtectedAndCanStillBeReworked() {
        line.use(TestLine.PLAIN + "protect = true\n" + TestLine.COUNTER);
        TestSocket first = new TestSocket("1-1");
        line.attempt(first);
        assertThat(first.chip().status() & 0x1C).isEqualTo(0x1C);

        line.write("logo.bin", Bytes.noise(500, 9));
        line.use(TestLine.PLAIN + "protect = true\n" + TestLine.COUNTER);
        TestSocket back = new TestSocket("1-1", "protected").holding(0, first.contents());
        assertThat(line.attempt(back))
                .extracting("kind", "result", "serial")
                .containsExactly(Kind.REWORK, Result.PASS, "SN000001");
        assertThat(back.chip().status() & 0x1C).isEqualTo(0x1C);
    }

    @Test
    void theRecipeMayAllowChipsThatArriveProtected() {
        line.use(TestLine.PLAIN + "unprotect = true\n");

        assertThat(line.attempt(new TestSocket("1-1", "protected")).result()).isEqualTo(Result.PASS);
    }

    private static TestSocket genuine(Chip chip) {
        TestSocket socket = new TestSocket("1-1", NorModel.fontRom(chip.name()).orElseThrow());
        Stream.concat(chip.fingerprint().stream(), chip.landmark().stream())
                .forEach(mark -> socket.holding(mark.address(), mark.bytes()));
        return socket;
    }
}
