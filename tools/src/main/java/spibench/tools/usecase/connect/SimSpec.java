package spibench.tools.usecase.connect;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import spibench.bridge.internal.SpecText;
import spibench.core.Message;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.sim.SimBridge;
import spibench.sim.board.Faults;

/**
 * The keys of the programmer {@code sim}.
 *
 * @param chip the chip in the socket, where that is to differ from the one that the job names
 * @param sockets how many sockets a simulated production line has
 */
public record SimSpec(
        Optional<SimBridge> bridge, Optional<String> chip, Optional<Path> image, Faults faults, OptionalInt sockets) {
    /** Empty if the text names another programmer. */
    public static Optional<SimSpec> parse(String programmer) {
        SpecText spec = new SpecText(programmer);
        if (!spec.name().equals("sim")) {
            return Optional.empty();
        }
        spec.allow("bridge", "chip", "image", "fault", "sockets");
        return Optional.of(new SimSpec(
                spec.value("bridge").map(text -> Names.parse(SimBridge.class, Message.of("simulated bridge"), text)),
                spec.value("chip"),
                spec.value("image").map(Path::of),
                Faults.parse(spec.all("fault")),
                spec.value("sockets").stream().mapToInt(Numbers::parseInt).findFirst()));
    }
}
