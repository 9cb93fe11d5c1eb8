package spibench.sim.flash;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import spibench.core.Numbers;
import spibench.sim.board.Faults;
import spibench.sim.board.PartState;
import spibench.sim.board.Picos;
import spibench.sim.board.Wires;

/** What a NOR chip makes of the bytes between two edges of CS#. */
final class NorLogic {
    private static final int PROTECT_BITS = 0x1C;
    private static final long POWER_DOWN_TIME = 25 * Picos.MICRO;
    private static final Set<Integer> CHANGING = Set.of(0x01, 0x02, 0x20, 0x52, 0xD8, 0x60, 0xC7, 0xB9);

    /** The commands that take a four-byte address in either mode, and their three-byte twins. */
    private static final Map<Integer, Integer> FOUR_BYTE_TWINS =
            Map.of(0x13, 0x03, 0x0C, 0x0B, 0x12, 0x02, 0x21, 0x20, 0x5C, 0x52, 0xDC, 0xD8);

    private final NorModel model;
    private final NorArray array;
    private final NorCounters counters;
    private final byte[] sfdp;
    private final byte[] page = new byte[NorArray.PAGE];
    private final int jedec;
    private final boolean locked;
    private final boolean answersStatus;
    private boolean asleep;
    private boolean writeEnabled;
    private boolean fourByteMode;
    private int status;
    private long quietUntil = Picos.LONG_AGO;
    private boolean ignoring;
    private int opcode;
    private int addressBytes;
    private int address;
    private int count;

    NorLogic(NorModel model, ByteBuffer cells, Faults faults, NorCounters counters) {
        this.model = model;
        this.array = new NorArray(model, cells, faults);
        this.counters = counters;
        this.sfdp = model.sfdp();
        this.jedec = (int) faults.number(FlashFault.JEDEC).orElse(model.jedec() == 0 ? 0xFFFFFF : model.jedec());
        this.locked = faults.has(FlashFault.LOCKED);
        this.answersStatus = !faults.has(FlashFault.NO_STATUS);
        this.asleep = faults.has(FlashFault.ASLEEP);
        this.status = locked || faults.has(FlashFault.PROTECTED) ? PROTECT_BITS : 0;
    }

    boolean isAsleep() {
        return asleep;
    }

    int status() {
        return status;
    }

    void save(PartState state) {
        state.put("asleep", asleep);
        state.put("status", status);
    }

    /** An injected fault outweighs what was stored. */
    void restore(PartState state) {
        asleep |= state.flag("asleep", false);
        status |= (int) state.number("status", 0) & 0xFC;
    }

    void powerOff() {
        array.powerOff();
        asleep = false;
        writeEnabled = false;
        fourByteMode = false;
    }

    void select(Wires wires) {
        if (wires.now() < quietUntil) {
            wires.violation("tDP/tRES1", "selected " + (quietUntil - wires.now()) / Picos.NANO + " ns early");
        }
        ignoring = false;
        count = 0;
    }

    /** Takes a byte, and returns the one that the chip shifts out next. */
    int take(int value, Wires wires) {
        if (count == 0) {
            begin(value, wires);
        } else if (count <= addressBytes) {
            address = address << 8 | value;
        } else if (opcode == 0x02) {
            page[(address + count - 1 - addressBytes) & 0xFF] = (byte) value;
        }
        count++;
        return ignoring ? 0xFF : answer(count - 1 - addressBytes, wires.now());
    }

    private void begin(int value, Wires wires) {
        boolean wide = model.needsFourByteAddresses() && FOUR_BYTE_TWINS.containsKey(value);
        opcode = wide ? FOUR_BYTE_TWINS.getOrDefault(value, value) : value;
        addressBytes = wide || (fourByteMode && FOUR_BYTE_TWINS.containsValue(value)) ? 4 : 3;
        address = 0;
        Arrays.fill(page, (byte) 0xFF);
        counters.command(value);
        ignoring = asleep && opcode != 0xAB;
        if (opcode != 0x05 && array.isBusy(wires.now())) {
            ignoring = true;
            wires.violation("command while busy", Numbers.hexByte(opcode));
        }
    }

    /** {@code afterAddress} counts the bytes taken since the address ended. */
    private int answer(int afterAddress, long now) {
        boolean hasId = model.jedec() != 0;
        return switch (opcode) {
            case 0x03 -> data(afterAddress);
            case 0x0B -> data(afterAddress - 1);
            case 0x5A -> afterAddress < 1 ? 0xFF : Byte.toUnsignedInt(sfdp[(address + afterAddress - 1) & 0xFF]);
            case 0x05 -> answersStatus ? status | (array.isBusy(now) ? 3 : writeEnabled ? 2 : 0) : 0xFF;
            case 0x35, 0x15 -> hasId ? 0 : 0xFF;
            case 0x9F -> count <= 3 ? jedec >> (24 - 8 * count) & 0xFF : 0xFF;
            default -> 0xFF;
        };
    }

    private int data(int index) {
        if (index > 0) {
            counters.byteRead();
        }
        return index < 0 ? 0xFF : array.read(address + index);
    }

    /** CS# has risen after whole bytes, which is when a command takes effect. */
    void finish(Wires wires) {
        if (ignoring || count == 0) {
            return;
        }
        if (CHANGING.contains(opcode) && !model.commands().contains(opcode)) {
            wires.violation("command not in the datasheet", Numbers.hexByte(opcode));
            return;
        }
        switch (opcode) {
            case 0x06, 0x04 -> writeEnabled = opcode == 0x06;
            case 0xB7, 0xE9 -> fourByteMode = opcode == 0xB7 && model.needsFourByteAddresses();
            case 0xB9, 0xAB -> setAsleep(opcode == 0xB9, wires.now());
            default -> {
                if (writeEnabled && CHANGING.contains(opcode)) {
                    writeEnabled = false;
                    change(wires);
                }
            }
        }
    }

    private void setAsleep(boolean sleep, long now) {
        if (sleep != asleep) {
            quietUntil = now + POWER_DOWN_TIME;
        }
        asleep = sleep;
    }

    private void change(Wires wires) {
        switch (opcode) {
            case 0x01 -> writeStatus(wires.now());
            case 0x02 -> program(count - 1 - addressBytes, wires);
            case 0x20 -> erase(4 << 10, 1 + addressBytes, wires);
            case 0x52 -> erase(32 << 10, 1 + addressBytes, wires);
            case 0xD8 -> erase(64 << 10, 1 + addressBytes, wires);
            default -> erase(model.size(), 1, wires);
        }
    }

    private void writeStatus(long now) {
        if (!locked && (count == 2 || count == 3)) {
            status = address >> (8 * (count - 2)) & 0xFC;
            array.writeStatus(now);
        }
    }

    private void program(int length, Wires wires) {
        int start = array.wrap(address) & -NorArray.PAGE;
        if ((address & 0xFF) + length > NorArray.PAGE) {
            wires.violation("page program wraps", length + " bytes at " + Numbers.address(address));
        }
        if (length > 0 && mayChange(start, NorArray.PAGE, wires)) {
            array.program(start, page, length, wires.now());
            counters.pageProgrammed();
        }
    }

    private void erase(int size, int commandLength, Wires wires) {
        int start = array.wrap(address) / size * size;
        if (count == commandLength && mayChange(start, size, wires)) {
            array.erase(start, size, wires.now());
            counters.erased(size);
        }
    }

    /** Nothing in a font ROM guards its fonts. Any protection bit protects the whole chip, silently. */
    private boolean mayChange(int start, int size, Wires wires) {
        if (start < model.writable().start() || start + size > model.writable().end()) {
            wires.violation("font area changed", Numbers.hexByte(opcode) + " at " + Numbers.address(start));
        }
        return (status & PROTECT_BITS) == 0;
    }
}
