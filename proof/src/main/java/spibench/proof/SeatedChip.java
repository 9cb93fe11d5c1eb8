package spibench.proof;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import spibench.core.Numbers;
import spibench.proof.usbfs.Testbed;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.testkit.OutsideProgram;

/** A Winbond flash on a bridge in a testbed. It keeps its contents from one program to the next. */
final class SeatedChip {
    private static final Pattern FLASHROM_MATCH = Pattern.compile("Found .* flash chip \"([^\"]+)\"");

    private final Testbed testbed;
    private final SimBridge bridge;
    private final NorModel model;
    private final byte[] cells;

    /** The size of the contents chooses the chip: a W25X below 1 MiB, else a W25Q. */
    SeatedChip(Testbed testbed, SimBridge bridge, byte[] contents) {
        int family = contents.length < Numbers.MIB ? 0xEF3000 : 0xEF4000;
        this.testbed = testbed;
        this.bridge = bridge;
        this.model = NorModel.ordinary("W25", family | Integer.numberOfTrailingZeros(contents.length), contents.length);
        this.cells = contents.clone();
    }

    /** As its maker names it: W25X10 has one megabit, and W25Q80 eight. */
    String name() {
        int megabits = cells.length * Byte.SIZE / Numbers.MIB;
        return (megabits < 8 ? "W25X" : "W25Q") + (megabits <= 8 ? megabits * 10 : megabits);
    }

    byte[] contents() {
        return cells.clone();
    }

    /** Runs a program, followed by arguments that spaces part. */
    Testbed.Run run(List<String> program, String arguments) throws IOException, InterruptedException {
        return run(testbed, List.of(plugged()), program, arguments);
    }

    static Testbed.Run run(Testbed testbed, List<Testbed.Plugged> bridges, List<String> program, String arguments)
            throws IOException, InterruptedException {
        return testbed.run(
                bridges,
                Stream.concat(program.stream(), Stream.of(arguments.split(" ")))
                        .filter(word -> !word.isEmpty())
                        .toList());
    }

    /** The chip on its bridge, with these faults. A CH347 is a CH347T of recent firmware unless they say otherwise. */
    Testbed.Plugged plugged(String... faults) {
        Faults all = Faults.of(faults).and(Faults.of("firmware:0x0341"));
        return new Testbed.Plugged(bridge, new NorChip(model, ByteBuffer.wrap(cells), all), all);
    }

    /** Whether this flashrom has a driver for the bridge. It has known the CH347 since its version 1.4. */
    static boolean flashromKnows(String executable, SimBridge bridge) throws IOException, InterruptedException {
        String driver = flashromDriver(bridge).split(":", -1)[0];
        return OutsideProgram.run(new ProcessBuilder(executable, "--help"))
                .output()
                .contains(driver);
    }

    /** How to call flashrom for this bridge and chip. Newer ones know several chips by one ID, and must be told one. */
    List<String> flashrom(String executable) throws IOException, InterruptedException {
        List<String> call = new ArrayList<>(List.of(executable, "-p", flashromDriver(bridge)));
        if (bridge == SimBridge.CH347) {
            // Its default is half of spibench's clock. Version 1.4 has no way to set it.
            List<String> sameClock = List.of(executable, "-p", flashromDriver(bridge) + ":spispeed=30M");
            if (!run(sameClock, "").output().contains("Unhandled programmer parameters")) {
                call = new ArrayList<>(sameClock);
            }
        }
        List<String> names = FLASHROM_MATCH
                .matcher(run(call, "").output())
                .results()
                .map(match -> match.group(1))
                .toList();
        if (names.size() > 1) {
            call.addAll(List.of("-c", names.get(0)));
        }
        return call;
    }

    private static String flashromDriver(SimBridge bridge) {
        return switch (bridge) {
            case FT232H -> "ft2232_spi:type=232H";
            case CH341A -> "ch341a_spi";
            case CH347 -> "ch347_spi";
        };
    }
}
