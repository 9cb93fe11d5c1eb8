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

    byte[] contents() {
        return cells.clone();
    }

    /** Runs a program, followed by arguments that spaces part. */
    Testbed.Run run(List<String> program, String arguments) throws IOException, InterruptedException {
        return run(program, arguments, Faults.NONE);
    }

    Testbed.Run run(List<String> program, String arguments, Faults faults) throws IOException, InterruptedException {
        List<String> command = Stream.concat(program.stream(), Stream.of(arguments.split(" ")))
                .filter(word -> !word.isEmpty())
                .toList();
        return testbed.run(bridge, new NorChip(model, ByteBuffer.wrap(cells), faults), faults, command);
    }

    /** How to call flashrom for this bridge and chip. Newer ones know several chips by one ID, and must be told one. */
    List<String> flashrom(String executable) throws IOException, InterruptedException {
        List<String> call = new ArrayList<>(
                List.of(executable, "-p", bridge == SimBridge.FT232H ? "ft2232_spi:type=232H" : "ch341a_spi"));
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
}
