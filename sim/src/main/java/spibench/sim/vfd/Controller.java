package spibench.sim.vfd;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import spibench.sim.board.PartState;
import spibench.sim.board.Wires;

/** The commands and memories of the tube's controller, after Futaba's specification, pages 4-4 to 4-15. */
final class Controller {
    /** Outputs 0 to 34 are D0 to D34. */
    static final int AD1 = 35;

    static final int AD2 = 36;

    private static final int ADDRESSES = 24;
    private static final int FIRST_EXTRA_SLOT = 16;
    private static final int LONGEST_PULSE = 240;
    private static final int ALL_ON = 1;
    private static final int ALL_OFF = 2;

    private final TubeType type;
    private final byte[] dcram = new byte[ADDRESSES];
    private final byte[] cgram = new byte[Cgrom.FIRST_CODE * Glow.COLUMNS];
    private final byte[] adram = new byte[ADDRESSES];
    private final byte[] uram = new byte[16];
    private final byte[] grayLevels = new byte[8];
    private final byte[] grayEnables = new byte[ADDRESSES];
    private final byte[] mode = new byte[1];
    private final byte[] scan = {0x0F};
    private final byte[] dimming = new byte[1];
    private int light = ALL_OFF;
    private boolean standby;

    /** As after a reset. */
    Controller(TubeType type) {
        this.type = type;
        Arrays.fill(dcram, (byte) ' ');
    }

    /** The name of the command that starts with this byte; empty if this tube's table has none. */
    static Optional<String> name(TubeType type, int command) {
        return switch (command >> 5) {
            case 0 -> Optional.of("Display mode").filter(name -> command == 0 && type.hasIcons());
            case 1 -> Optional.of("DCRAM write");
            case 2 -> Optional.of("CGRAM write");
            case 3 -> Optional.of("ADRAM write");
            case 4 -> Optional.of("URAM write");
            case 5 -> Optional.of("Gray level").filter(name -> type.hasIcons());
            case 6 -> Optional.of("Gray enable").filter(name -> type.hasIcons());
            default -> settingName(command);
        };
    }

    private static Optional<String> settingName(int command) {
        return switch (command & 0xFC) {
            case 0xE0 -> Optional.of("Scan timing");
            case 0xE4 -> Optional.of("Dimming");
            case 0xE8 ->
                Optional.of((command & ALL_ON) != 0 ? "All on" : (command & ALL_OFF) != 0 ? "All off" : "Light normal");
            case 0xEC -> Optional.of((command & 1) != 0 ? "Stand-by" : "Run");
            default -> Optional.empty();
        };
    }

    void assumeRunning() {
        scan[0] = (byte) (type.grids() - 1);
        dimming[0] = (byte) LONGEST_PULSE;
        light = 0;
    }

    int code(int address) {
        return dcram[address] & 0xFF;
    }

    /** Takes the first byte of a command. */
    void begin(int command, Wires wires) {
        if ((command & 0xFC) == 0xE8) {
            light = command & 3;
        } else if ((command & 0xFC) == 0xEC) {
            standby = (command & 1) != 0;
        } else if (name(type, command).isEmpty()) {
            wires.violation("unknown command", "%02Xh".formatted(command));
        }
    }

    /** Takes the byte that comes {@code index} bytes after a command's first parameter. */
    void parameter(int command, int index, byte value, Wires wires) {
        if (name(type, command).isEmpty()) {
            return;
        }
        boolean stored = switch (command >> 5) {
            case 0 -> store(mode, index, value);
            case 1 -> store(dcram, (command & 0x1F) + index, value);
            case 2 -> store(cgram, (command & 7) * Glow.COLUMNS + index, value);
            case 3 -> store(adram, (command & 0x1F) + index, value);
            case 4 -> store(uram, (command & 7) * 2 + index, value);
            case 5 -> store(grayLevels, (command & 7) + index, value);
            case 6 -> store(grayEnables, (command & 0x1F) + index, value);
            default -> command < 0xE8 && store(command < 0xE4 ? scan : dimming, index, value);
        };
        if (!stored) {
            wires.violation("too many bytes", "command %02Xh".formatted(command));
        }
    }

    /** For how much of the longest pulse, from 0 to 1, this output is on under this grid (0 for 1G). */
    double duty(int grid, int output) {
        return share(slotsOf(grid)
                .filter(slot -> (light & ALL_ON) != 0 || isOn(slot, output))
                .map(slot -> pulse(slot, output)));
    }

    /** The duty of an output that is always on. */
    double gridDuty(int grid) {
        return share(slotsOf(grid).map(slot -> dimming[0] & 0xFF));
    }

    /** Why nothing can glow, whatever the memories hold. */
    Optional<String> darkness() {
        if (standby) {
            return Optional.of("it is in stand-by");
        }
        if (light == ALL_OFF) {
            return Optional.of(scan[0] == 0x0F ? "it has not been initialised" : "the light is off");
        }
        return dimming[0] == 0 ? Optional.of("the dimming level is 0") : Optional.empty();
    }

    void save(PartState state) {
        memories().forEach(state::put);
        state.put("light", light);
        state.put("standby", standby);
    }

    void restore(PartState state) {
        memories().forEach(state::copyInto);
        light = (int) state.number("light", light);
        standby = state.flag("standby", standby);
    }

    private double share(IntStream pulses) {
        int pulse = standby || light == ALL_OFF ? 0 : pulses.max().orElse(0);
        return Math.min(pulse, LONGEST_PULSE) / (double) LONGEST_PULSE;
    }

    private Map<String, byte[]> memories() {
        return Map.of(
                "dcram",
                dcram,
                "cgram",
                cgram,
                "adram",
                adram,
                "uram",
                uram,
                "gray-levels",
                grayLevels,
                "gray-enables",
                grayEnables,
                "mode",
                mode,
                "scan",
                scan,
                "dimming",
                dimming);
    }

    /** A grid's own scan slot, and the extra slots to which URAM assigns it. */
    private IntStream slotsOf(int grid) {
        int extras = (scan[0] & 0x80) == 0 ? 0 : (scan[0] >> 4 & 7) + 1;
        return IntStream.concat(
                IntStream.of(grid).filter(slot -> slot <= (scan[0] & 0x0F)),
                IntStream.range(0, extras)
                        .filter(extra -> (uram[2 * extra + grid / Byte.SIZE] >> (grid % Byte.SIZE) & 1) != 0)
                        .map(extra -> FIRST_EXTRA_SLOT + extra));
    }

    private boolean isOn(int slot, int output) {
        if (output >= AD1) {
            // The display mode can turn an AD output into a grid.
            return ((adram[slot] & ~mode[0]) >> (output - AD1) & 1) != 0;
        }
        int code = dcram[slot] & 0xFF;
        int column = output % Glow.COLUMNS;
        int dots = code < Cgrom.FIRST_CODE ? cgram[code * Glow.COLUMNS + column] : Cgrom.column(type, code, column);
        return (dots >> (output / Glow.COLUMNS) & 1) != 0;
    }

    /** No sheet says how gray combines with dimming. Here the shorter pulse wins, as a grid's would cut an anode's. */
    private int pulse(int slot, int output) {
        int register = Math.max(0, output - AD1 + 1);
        boolean gray = (grayEnables[slot] & (register == 0 ? 1 : 2 << register)) != 0;
        return Math.min(dimming[0] & 0xFF, gray ? grayLevels[register] & 0xFF : LONGEST_PULSE);
    }

    private static boolean store(byte[] memory, int address, byte value) {
        boolean fits = address < memory.length;
        if (fits) {
            memory[address] = value;
        }
        return fits;
    }
}
