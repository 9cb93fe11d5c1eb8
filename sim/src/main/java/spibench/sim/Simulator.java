package spibench.sim;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import spibench.bridge.Bridge;
import spibench.bridge.Wiring;
import spibench.core.InputException;
import spibench.sim.board.Faults;
import spibench.sim.board.Part;
import spibench.sim.board.Violation;
import spibench.sim.bridge.BridgeFault;
import spibench.sim.flash.FlashFault;
import spibench.sim.flash.NorChip;
import spibench.sim.flash.NorModel;
import spibench.sim.lcd.LcdChip;
import spibench.sim.lcd.LcdFault;
import spibench.sim.vfd.Tube;
import spibench.sim.vfd.TubeFault;

/**
 * A simulated part on a simulated bridge, for the tests of a program that uses spibench. This class, {@link SimBridge}
 * and what their methods return are the supported API of this module. Nothing is stored on disk, and time is virtual.
 *
 * <pre>{@code
 * Simulator.Memory chip = Simulator.w25q32(SimBridge.FT232H);
 * try (Bridge bridge = chip.open()) {
 *     programLogo(bridge);
 * }
 * assertArrayEquals(logo, Arrays.copyOf(chip.contents(), logo.length));
 * assertEquals(List.of(), chip.violations());
 * }</pre>
 *
 * <p>Faults have the names that the manual's page on the simulator lists, such as {@code slow} or {@code unplug:300}.
 * An unknown one is an {@link InputException}.
 */
public abstract sealed class Simulator {
    private final Bench bench;

    private Simulator(SimBridge bridge, Part part, Faults faults) {
        bench = new Bench(bridge, part, faults, Wiring.DEFAULT);
    }

    /** A blank 4 MiB flash. */
    public static Memory w25q32(SimBridge bridge, String... faults) {
        return memory(bridge, NorModel.w25q32(), faults);
    }

    /**
     * A Genitop font ROM, such as {@code GT32L32S0140}. It is blank: {@linkplain Memory#load load} a dump to give it
     * its fonts.
     *
     * @throws InputException if the simulator has no font ROM of this name
     */
    public static Memory fontRom(SimBridge bridge, String name, String... faults) {
        NorModel model = NorModel.fontRom(name)
                .orElseThrow(
                        () -> new InputException("The simulator has no font ROM '" + name + "'. Try GT32L32S0140."));
        return memory(bridge, model, faults);
    }

    /** A GN1622 at 3 V, just powered on. */
    public static Lcd lcd(SimBridge bridge, String... faults) {
        Faults parsed = parse(faults, LcdFault.values());
        return new Lcd(bridge, new LcdChip(parsed), parsed);
    }

    /** A 13-ST-84GINK, just powered on. */
    public static Vfd vfd(SimBridge bridge, String... faults) {
        Faults parsed = parse(faults, TubeFault.values());
        return new Vfd(bridge, new Tube(parsed), parsed);
    }

    /**
     * Opens the bridge, with the part on its default pins. The part keeps its state from one opening to the next.
     *
     * @throws spibench.bridge.BridgeException if a fault keeps it from being opened
     */
    public final Bridge open() {
        return bench.open();
    }

    /** The rules of the part's datasheet and of the bridge's protocol that were broken so far. */
    public final List<String> violations() {
        return bench.violations().stream().map(Violation::toString).toList();
    }

    private static Memory memory(SimBridge bridge, NorModel model, String... faults) {
        byte[] cells = new byte[model.size()];
        Arrays.fill(cells, (byte) 0xFF);
        return new Memory(bridge, model, cells, parse(faults, FlashFault.values()));
    }

    private static Faults parse(String[] faults, Enum<?>[] ofPart) {
        return Faults.of(faults)
                .allow(Stream.concat(Stream.of(ofPart), Stream.of(BridgeFault.values()))
                        .toList());
    }

    /** A flash or a font ROM. */
    public static final class Memory extends Simulator {
        private final byte[] cells;

        private Memory(SimBridge bridge, NorModel model, byte[] cells, Faults faults) {
            super(bridge, new NorChip(model, ByteBuffer.wrap(cells), faults), faults);
            this.cells = cells;
        }

        /**
         * Puts bytes into the chip, without the bridge.
         *
         * @throws IndexOutOfBoundsException if they reach past its end
         */
        public void load(int address, byte[] bytes) {
            System.arraycopy(bytes, 0, cells, address, bytes.length);
        }

        /** A copy of the whole chip. */
        public byte[] contents() {
            return cells.clone();
        }
    }

    /** A segment LCD. */
    public static final class Lcd extends Simulator {
        private final LcdChip chip;

        private Lcd(SimBridge bridge, LcdChip chip, Faults faults) {
            super(bridge, chip, faults);
            this.chip = chip;
        }

        /** Whether the segment between these two lines shows on the glass. */
        public boolean isDark(int seg, int com) {
            return chip.isDark(seg, com);
        }
    }

    /** A vacuum fluorescent display. */
    public static final class Vfd extends Simulator {
        private final Tube tube;

        private Vfd(SimBridge bridge, Tube tube, Faults faults) {
            super(bridge, tube, faults);
            this.tube = tube;
        }

        /** Whether a dot glows. Cells, columns and rows count from 0, at the top left. */
        public boolean isLit(int cell, int column, int row) {
            return tube.glow().dot(cell, column, row) > 0;
        }

        /** The names of the icons that glow. */
        public List<String> litIcons() {
            return tube.glow().litIcons();
        }
    }
}
