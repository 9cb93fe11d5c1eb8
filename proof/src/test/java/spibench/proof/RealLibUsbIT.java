package spibench.proof;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import spibench.core.Numbers;
import spibench.proof.usbfs.Testbed;
import spibench.sim.SimBridge;
import spibench.sim.board.Part;
import spibench.testkit.Bytes;
import spibench.testkit.OutsideProgram;

/** The packaged program and flashrom, both unmodified, with the simulator behind their libusb. */
class RealLibUsbIT {
    private static final int SIZE = 128 * Numbers.KIB;
    private static final byte[] OLD = Bytes.noise(SIZE, 1);

    /** The change crosses a sector's end, so both neighbours must be erased and restored. */
    private static final int OFFSET = 0x2F00;

    private static final byte[] PATCH = Bytes.noise(700, 2);
    private static final byte[] NEW = Bytes.patched(OLD, OFFSET, PATCH);

    @TempDir
    static Path folder;

    private static Testbed testbed;
    private static List<String> spibench;

    @BeforeAll
    static void install() throws Exception {
        testbed = Build.testbedIn(folder);
        spibench = List.of(Build.unzipInto(folder).resolve("bin/spibench").toString());
        Files.write(folder.resolve("patch.bin"), PATCH);
        Files.write(folder.resolve("new.bin"), NEW);
    }

    /** FLASHROM names another than the installed one. */
    private static String flashrom() {
        return Optional.ofNullable(System.getenv("FLASHROM"))
                .orElseGet(() -> OutsideProgram.require("flashrom").path().toString());
    }

    /** Debian 12's flashrom is too old for the CH347. One that FLASHROM names must know every bridge. */
    static Stream<SimBridge> bridgesThatFlashromKnows() throws Exception {
        boolean all = System.getenv("FLASHROM") != null || SeatedChip.flashromKnows(flashrom(), SimBridge.CH347);
        return Stream.of(SimBridge.values()).filter(bridge -> all || bridge != SimBridge.CH347);
    }

    private static JsonObject firstOf(String key, Testbed.Run run) {
        return JsonParser.parseString(run.succeeded().output())
                .getAsJsonObject()
                .getAsJsonArray(key)
                .get(0)
                .getAsJsonObject();
    }

    @Test
    void doctorNamesItsDriver() throws Exception {
        assertThat(firstOf("drivers", new SeatedChip(testbed, SimBridge.CH347, OLD).run(spibench, "doctor --json")))
                .isEqualTo(JsonParser.parseString("{name: libusb, available: true, problem: null}"));
    }

    @ParameterizedTest
    @CsvSource({"CH341A, ch341a, jumper", "CH347, ch347, mode 1"})
    void listNamesABridgeInTheWrongMode(SimBridge bridge, String type, String cure) throws Exception {
        Testbed.Plugged jumpered = new SeatedChip(testbed, bridge, OLD).plugged("uart");
        JsonObject listed = firstOf("unusable", SeatedChip.run(testbed, List.of(jumpered), spibench, "list --json"));
        assertThat(listed.remove("problem").getAsString()).contains(cure);
        assertThat(listed.remove("serial")).isNotNull();
        assertThat(listed)
                .isEqualTo(JsonParser.parseString(
                        "{type: %s, usb: '1-1', via: libusb, state: 'wrong-mode'}".formatted(type)));
    }

    /** The test bed allows as many transfers in flight as Windows does. Four CH341As would want more. */
    @Test
    void aLineOfSixteenKeepsWithinTheProcessesTransfers() throws Exception {
        List<SeatedChip> chips = IntStream.range(0, 16)
                .mapToObj(socket -> new SeatedChip(testbed, socket < 14 ? SimBridge.CH341A : SimBridge.CH347, OLD))
                .toList();
        byte[] image = Bytes.noise(16 * Numbers.KIB, 3);
        Files.write(folder.resolve("unit.bin"), image);
        Files.writeString(folder.resolve("line.toml"), "chip = 'w25x10'\nimage = 'unit.bin'\n");
        SeatedChip.run(
                        testbed,
                        chips.stream().map(SeatedChip::plugged).toList(),
                        spibench,
                        "station run line.toml --once --db line.db")
                .succeeded();
        assertThat(chips).allSatisfy(chip -> assertThat(chip.contents()).isEqualTo(Bytes.patched(OLD, 0, image)));
    }

    @ParameterizedTest
    @CsvSource({"FT232H, ft232h, '\"SIM00001\"'", "CH341A, ch341a, null", "CH347, ch347, '\"0123456789\"'"})
    void spibenchListsTheBridge(SimBridge bridge, String type, String serial) throws Exception {
        String output = new SeatedChip(testbed, bridge, OLD)
                .run(spibench, "list --json")
                .succeeded()
                .output();

        assertThat(JsonParser.parseString(output).getAsJsonObject().getAsJsonArray("bridges"))
                .singleElement()
                .satisfies(listed -> {
                    assertThat(listed.getAsJsonObject().get("type").getAsString())
                            .isEqualTo(type);
                    assertThat(listed.getAsJsonObject().get("usb").getAsString())
                            .isEqualTo("1-1");
                    assertThat(listed.getAsJsonObject().get("serial")).isEqualTo(JsonParser.parseString(serial));
                });
    }

    @ParameterizedTest
    @EnumSource
    void spibenchWritesVerifiesAndReads(SimBridge bridge) throws Exception {
        SeatedChip chip = new SeatedChip(testbed, bridge, OLD);
        String verify = "flash verify patch.bin --offset " + OFFSET;
        assertThat(chip.run(spibench, verify).status()).isEqualTo(1);

        chip.run(spibench, "flash write patch.bin --offset " + OFFSET).succeeded();
        assertThat(chip.contents()).isEqualTo(NEW);

        chip.run(spibench, verify).succeeded();
        chip.run(spibench, "flash read spibench-" + bridge + ".bin").succeeded();
        assertThat(folder.resolve("spibench-" + bridge + ".bin")).hasBinaryContent(NEW);
    }

    @ParameterizedTest
    @EnumSource
    void spibenchRecoversABridgeLeftInMidCommand(SimBridge bridge) throws Exception {
        Testbed.Run run = SeatedChip.run(
                testbed, List.of(new SeatedChip(testbed, bridge, OLD).plugged("stale")), spibench, "flash probe");

        assertThat(run.succeeded().output()).contains("W25X10");
    }

    /** The simulator's thread stalls over the first packet of the old read, for longer than the driver listens. */
    @Test
    void aLateReportIsNotTakenForAQuietBridge() throws Exception {
        Testbed.Plugged stale = new SeatedChip(testbed, SimBridge.CH347, OLD).plugged("stale");
        Thread test = Thread.currentThread();
        AtomicBoolean stalled = new AtomicBoolean();
        Part late = (Part) Proxy.newProxyInstance(
                Part.class.getClassLoader(), new Class<?>[] {Part.class}, (proxy, method, arguments) -> {
                    if (!Thread.currentThread().equals(test) && !stalled.getAndSet(true)) {
                        Thread.sleep(200);
                    }
                    return method.invoke(stale.part(), arguments);
                });

        SeatedChip.run(
                        testbed,
                        List.of(new Testbed.Plugged(stale.kind(), late, stale.faults())),
                        spibench,
                        "flash probe")
                .succeeded();
        assertThat(stalled).isTrue();
    }

    @ParameterizedTest
    @MethodSource("bridgesThatFlashromKnows")
    void flashromWritesAndReads(SimBridge bridge) throws Exception {
        SeatedChip chip = new SeatedChip(testbed, bridge, OLD);
        List<String> flashrom = chip.flashrom(flashrom());

        assertThat(chip.run(flashrom, "-w new.bin").succeeded().output()).contains("VERIFIED");
        assertThat(chip.contents()).isEqualTo(NEW);

        chip.run(flashrom, "-r flashrom-" + bridge + ".bin").succeeded();
        assertThat(folder.resolve("flashrom-" + bridge + ".bin")).hasBinaryContent(NEW);
    }

    /** Load can only lengthen a run, so this lower bound holds on any machine. */
    @Test
    void noProgramOutrunsTheWire() throws Exception {
        Job job = new Job(Job.Task.READ, SimBridge.CH341A, SIZE);
        SeatedChip chip = new SeatedChip(testbed, job.bridge(), OLD);
        List<String> flashrom = chip.flashrom(flashrom());

        Duration elapsed = chip.run(flashrom, "-r timed.bin").succeeded().elapsed();

        assertThat(elapsed.toMillis() / 1e3).isGreaterThan(job.limit());
    }
}
