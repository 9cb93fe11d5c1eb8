package spibench.sim.flash;

import java.nio.ByteBuffer;
import java.util.Objects;
import spibench.core.Numbers;
import spibench.sim.board.Faults;
import spibench.sim.board.PartState;
import spibench.sim.board.Picos;
import spibench.sim.board.Wires;
import spibench.sim.flash.NorModel.Span;

/** What a NOR chip makes of the bytes between two edges of CS#. It ignores an opcode that it lacks. */
final class NorLogic {
    private static final long POWER_DOWN_TIME = 25 * Picos.MICRO;
    private static final int NO_WORD = -1;

    private final NorModel model;
    private final Span writable;
    private final NorArray array;
    private final NorCounters counters;
    private final NorIdentity identity;
    private final WriteProtection protection;
    private final AddressMode mode;
    private final NorCommand[] commands;
    private final NorFrame frame;
    private final boolean answersStatus;
    private boolean asleep;
    private boolean qpi;
    private boolean writeEnabled;
    private int previousOpcode;
    /** The next address of an SST25's word programming. */
    private int nextWord = NO_WORD;

    private long powerChanged = Picos.LONG_AGO;

    NorLogic(NorModel model, ByteBuffer cells, Faults faults, NorCounters counters) {
        this.model = model;
        this.writable = model.writable();
        this.array = new NorArray(model, cells, faults);
        this.counters = counters;
        this.identity = new NorIdentity(model, faults);
        this.protection = new WriteProtection(model, faults);
        this.mode = new AddressMode(model);
        this.commands = NorCommand.tableOf(model, identity);
        this.frame = new NorFrame(model.pageSize());
        this.answersStatus = !faults.has(FlashFault.NO_STATUS);
        this.asleep = faults.has(FlashFault.ASLEEP);
    }

    boolean isAsleep() {
        return asleep;
    }

    NorRegisters registers() {
        return new NorRegisters(
                protection.status1(),
                protection.status2(),
                protection.status3(),
                protection.locksCount() && protection.locks().any(),
                mode.isFourByte(),
                mode.bank(),
                qpi || nextWord != NO_WORD);
    }

    byte[] uniqueId() {
        return identity.unique();
    }

    void save(PartState state) {
        state.put("asleep", asleep);
        protection.save(state);
        mode.save(state);
    }

    /** An injected fault outweighs what was stored. */
    void restore(PartState state) {
        asleep |= state.flag("asleep", false);
        protection.restore(state);
        mode.restore(state);
    }

    void finishWork() {
        array.finishWork();
    }

    void powerOff() {
        array.finishWork();
        protection.powerUp();
        mode.reset();
        asleep = false;
        qpi = false;
        disableWrites();
    }

    void select(Wires wires) {
        wires.atLeast("tDP/tRES1", wires.now() - powerChanged, POWER_DOWN_TIME);
        frame.clear();
    }

    /** Takes a byte, and returns the one that the chip shifts out next. */
    int take(int value, Wires wires) {
        if (frame.isEmpty()) {
            begin(value, wires);
        } else {
            frame.add(value, mode);
        }
        return frame.dataLength() < 0 ? 0xFF : answer(frame.dataLength(), wires.now());
    }

    private void begin(int opcode, Wires wires) {
        counters.command(opcode);
        NorCommand command = commands[opcode];
        if (command == NorCommand.UNKNOWN) {
            counters.unknownCommand(opcode);
        }
        if (command != NorCommand.READ_STATUS_1 && array.isBusy(wires.now())) {
            wires.violation("command while busy", Numbers.hexByte(opcode));
            command = NorCommand.UNKNOWN;
        }
        previousOpcode = frame.opcode();
        frame.begin(opcode, hears(command) ? command : NorCommand.UNKNOWN, addressBytes(opcode, command));
    }

    private boolean hears(NorCommand command) {
        if (nextWord != NO_WORD) {
            return command == NorCommand.PROGRAM_WORD
                    || command == NorCommand.WRITE_DISABLE
                    || command == NorCommand.READ_STATUS_1;
        }
        return !qpi && (!asleep || command == NorCommand.WAKE);
    }

    private int addressBytes(int opcode, NorCommand command) {
        if (!command.addressesMemory() || nextWord != NO_WORD) {
            return command == NorCommand.READ_SFDP || command == NorCommand.READ_MAKER_AND_DEVICE ? 3 : 0;
        }
        boolean always = opcode == 0x13
                || opcode == 0x0C
                || opcode == 0x12
                || (command == NorCommand.ERASE && sectors(opcode).isFourByte());
        return always || mode.isFourByte() ? 4 : 3;
    }

    /** {@code index} counts the bytes taken since the address ended. */
    private int answer(int index, long now) {
        int address = frame.address();
        return switch (frame.command()) {
            case READ -> data(index);
            case FAST_READ -> data(index - 1);
            case READ_STATUS_1 -> answersStatus ? status(now) : 0xFF;
            case READ_STATUS_2 -> protection.status2();
            case READ_STATUS_3 -> status3();
            case READ_ID -> identity.idByte(index);
            case READ_MAKER_AND_DEVICE -> (address + index) % 2 == 0 ? identity.idByte(0) : identity.signature();
            case WAKE -> index < 3 ? 0xFF : identity.signature();
            case READ_SFDP -> index < 1 ? 0xFF : identity.sfdpByte(address + index - 1);
            case READ_UNIQUE_ID -> identity.uniqueByte(mode.isFourByte() ? index - 1 : index);
            case READ_BANK -> mode.bank();
            case READ_BANK_AND_MODE -> mode.bankRegister();
            case READ_LOCK ->
                !protection.locks().guards(new Span(address, address + 1)) ? 0 : frame.opcode() == 0x3C ? 0xFF : 1;
            case READ_LOCK_REGISTER -> protection.locks().registerByte(index);
            default -> 0xFF;
        };
    }

    private int data(int index) {
        if (index > 0) {
            counters.byteRead();
        }
        return index < 0 ? 0xFF : array.read(frame.address() + index);
    }

    /** Bit 6 of an SST25 shows word programming. */
    private int status(long now) {
        return protection.status1() | (nextWord == NO_WORD ? 0 : 0x40) | (array.isBusy(now) ? 3 : writeEnabled ? 2 : 0);
    }

    private int status3() {
        return model.has(NorQuirk.MODE_IN_STATUS)
                ? (protection.status3() & 0xFE) | (mode.isFourByte() ? 1 : 0)
                : protection.status3();
    }

    /** CS# has risen after whole bytes, which is when a command takes effect. */
    void finish(Wires wires) {
        if (frame.isEmpty()) {
            return;
        }
        switch (frame.command()) {
            case UNLISTED -> wires.violation("command not in the datasheet", Numbers.hexByte(frame.opcode()));
            case WRITE_ENABLE -> writeEnabled = true;
            case WRITE_DISABLE -> disableWrites();
            case SLEEP, WAKE -> setAsleep(frame.command() == NorCommand.SLEEP, wires.now());
            case ENTER_QPI -> {
                qpi = true;
                wires.violation("QPI entered", "after 35h this part hears nothing on one wire");
            }
            case RESET -> reset();
            case ENTER_FOUR_BYTE, LEAVE_FOUR_BYTE -> switchMode();
            case WRITE_BANK, WRITE_BANK_AND_MODE -> writeBank();
            case WRITE_STATUS -> writeStatus(wires.now());
            case LOCK, UNLOCK, LOCK_ALL, UNLOCK_ALL, WRITE_LOCK_REGISTER -> changeLocks();
            case PROGRAM -> program(wires);
            case PROGRAM_WORD -> programWord(wires);
            case ERASE, ERASE_CHIP -> erase(wires);
            default -> {}
        }
    }

    private void disableWrites() {
        writeEnabled = false;
        nextWord = NO_WORD;
    }

    /** Write enable lasts for one change. */
    private boolean spendWriteEnable() {
        boolean enabled = writeEnabled;
        writeEnabled = false;
        return enabled;
    }

    private void setAsleep(boolean sleep, long now) {
        if (sleep != asleep) {
            powerChanged = now;
        }
        asleep = sleep;
    }

    private void reset() {
        if (previousOpcode == 0x66) {
            mode.reset();
            disableWrites();
        }
    }

    private void switchMode() {
        if (writeEnabled || !model.has(NorQuirk.MODE_NEEDS_ENABLE)) {
            mode.setFourByte(frame.command() == NorCommand.ENTER_FOUR_BYTE);
        }
    }

    private void writeBank() {
        if (frame.dataLength() == 1 && frame.command() == NorCommand.WRITE_BANK_AND_MODE) {
            mode.setBankRegister(frame.data()[0]);
        } else if (frame.dataLength() == 1 && spendWriteEnable()) {
            mode.setBank(frame.data()[0]);
        }
    }

    /** After 50h the write is volatile and takes no time. So are the protect bits that a part sets at each power-up. */
    private void writeStatus(long now) {
        boolean prepared = previousOpcode == 0x50 && model.has(0x50);
        boolean lasting =
                !prepared && model.locks() != BlockLocks.Kind.STATUS && model.locks() != BlockLocks.Kind.SECTORS;
        if ((spendWriteEnable() || prepared) && protection.write(frame.opcode(), frame.data()) && lasting) {
            array.writeStatus(now);
        }
    }

    private void changeLocks() {
        if (!spendWriteEnable() || protection.isFrozen() || frame.dataLength() < 0) {
            return;
        }
        switch (frame.command()) {
            case LOCK, UNLOCK -> protection.locks().set(frame.address(), frame.command() == NorCommand.LOCK);
            case LOCK_ALL, UNLOCK_ALL -> protection.locks().setAll(frame.command() == NorCommand.LOCK_ALL);
            default -> protection.locks().setRegister(frame.data());
        }
    }

    private void program(Wires wires) {
        if (!spendWriteEnable() || frame.dataLength() <= 0) {
            return;
        }
        byte[] page = frame.page();
        int start = frame.address() - frame.address() % page.length;
        if (frame.address() - start + frame.dataLength() > page.length) {
            wires.violation("page program wraps", frame.dataLength() + " bytes at " + Numbers.address(frame.address()));
        }
        if (model.has(NorQuirk.PROGRAMS_ONCE) && array.programsAgain(start, page)) {
            wires.violation("programmed twice after one erase", Numbers.address(frame.address()));
        }
        if (mayChange(new Span(start, start + page.length), wires)) {
            array.program(start, page, frame.dataLength(), wires.now());
            counters.pageProgrammed();
        }
    }

    /** The first ADh has an address, and the later ones go on from it until 04h or the end of the chip. */
    private void programWord(Wires wires) {
        int start = nextWord == NO_WORD ? frame.address() & -2 : nextWord;
        if (writeEnabled && frame.dataLength() == 2 && mayChange(new Span(start, start + 2), wires)) {
            array.program(start, frame.data(), 2, wires.now());
            nextWord = start + 2;
            if (nextWord == model.size()) {
                disableWrites();
            }
        }
    }

    private void erase(Wires wires) {
        if (spendWriteEnable() && frame.dataLength() == 0) {
            sectors(frame.opcode())
                    .at(frame.address())
                    .filter(span -> mayChange(span, wires))
                    .ifPresent(span -> {
                        array.erase(span.start(), span.length(), wires.now());
                        counters.erased(span.length());
                    });
        }
    }

    private Sectors sectors(int opcode) {
        return Objects.requireNonNull(model.erases().get(opcode));
    }

    /** Nothing in a font ROM guards its fonts. A protected chip refuses silently. */
    private boolean mayChange(Span span, Wires wires) {
        if (span.start() < writable.start() || span.end() > writable.end()) {
            wires.violation(
                    "font area changed", Numbers.hexByte(frame.opcode()) + " at " + Numbers.address(span.start()));
        }
        return !protection.guards(span);
    }
}
