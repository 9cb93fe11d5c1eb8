package spibench.devices.vfd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import spibench.core.Message;
import spibench.devices.bench.Suspect;

/** The faults of a tube that its test can name, and the patterns that each would change. */
final class TubeSuspects {
    private static final int OUTPUTS = Dots.WIDTH * Dots.HEIGHT;

    /** Grid 1G has icons on D0 to D25, and nothing on the other outputs. */
    private static final long FIRST_GRID_OUTPUTS = (1L << 26) - 1;

    private TubeSuspects() {}

    /** A test of one grid: the outputs that are on under it, and those that light anything there. */
    private interface GridTest {
        boolean changes(long on, long connected);
    }

    static List<Suspect> of(VfdModel model) {
        List<Suspect> suspects = new ArrayList<>();
        for (int output = 0; output < OUTPUTS; output++) {
            long bit = 1L << output;
            long next = bit << 1;
            Message dot = dot(output);
            suspects.add(underAnyGrid(Message.of("{line} is open.", dot), (on, connected) -> (on & bit) != 0));
            suspects.add(underAnyGrid(
                    Message.of("{line} is always on.", dot), (on, connected) -> (connected & ~on & bit) != 0));
            if (output + 1 < OUTPUTS) {
                suspects.add(underAnyGrid(
                        Message.of("{first} is shorted to {second}.", dot, dot(output + 1)),
                        (on, connected) -> (on & (bit | next)) != 0 && (connected & ~on & (bit | next)) != 0));
            }
        }
        if (model.hasIcons()) {
            suspects.addAll(iconOutput(Message.of("AD1 (the colons)"), Icon.Group.COLONS));
            suspects.addAll(iconOutput(Message.of("AD2 (the icons above the cells)"), Icon.Group.TOP));
        }
        for (int address = 0; address < model.grids(); address++) {
            int own = address;
            int cell = address + 1 - model.firstAddress();
            suspects.add(suspect(
                    cell < 1
                            ? Message.of(
                                    "Grid 1G (the icons at both ends) is dead or worn. Check the link from Q1G to 1G.")
                            : Message.of("Grid {grid}G (cell {cell}) is dead or worn.", address + 1, cell),
                    frame -> isLit(frame, own)));
        }
        suspects.add(suspect(
                Message.of("Nothing lights. Check the supplies, EN on a module, and the wires."),
                frame -> IntStream.range(0, model.grids()).anyMatch(address -> isLit(frame, address))));
        return suspects;
    }

    private static List<Suspect> iconOutput(Message line, Icon.Group group) {
        return List.of(
                suspect(
                        Message.of("{line} is open.", line),
                        frame -> !Collections.disjoint(frame.icons(), group.icons())),
                suspect(
                        Message.of("{line} is always on.", line),
                        frame -> !frame.icons().containsAll(group.icons())));
    }

    private static Message dot(int output) {
        return Message.of(
                "D{output} (row {row}, column {column})", output, output / Dots.WIDTH + 1, output % Dots.WIDTH + 1);
    }

    private static Suspect underAnyGrid(Message cause, GridTest test) {
        return suspect(
                cause,
                frame -> IntStream.range(0, frame.model().grids())
                        .anyMatch(address -> test.changes(
                                frame.outputs(address).bits(),
                                address < frame.model().firstAddress() ? FIRST_GRID_OUTPUTS : Dots.FULL.bits())));
    }

    private static boolean isLit(VfdFrame frame, int address) {
        return !frame.outputs(address).equals(Dots.BLANK) || frame.adram()[address] != 0;
    }

    private static Suspect suspect(Message cause, Predicate<VfdFrame> changes) {
        return new Suspect(cause, picture -> picture instanceof TestPattern pattern && changes.test(pattern.frame()));
    }
}
