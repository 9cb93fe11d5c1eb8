package spibench.sim.flash;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** What an opcode does. The same opcode does different things on different parts, so each part has its own table. */
enum NorCommand {
    UNKNOWN,
    /** It would change something, and the font ROM's datasheet does not list it. */
    UNLISTED,
    READ,
    FAST_READ,
    READ_ID,
    READ_MAKER_AND_DEVICE,
    READ_SFDP,
    READ_UNIQUE_ID,
    READ_STATUS_1,
    READ_STATUS_2,
    READ_STATUS_3,
    READ_BANK,
    READ_BANK_AND_MODE,
    READ_LOCK,
    READ_LOCK_REGISTER,
    WRITE_ENABLE,
    WRITE_DISABLE,
    /** 50h and 66h only allow the command that follows at once. */
    PREPARE,
    RESET,
    SLEEP,
    WAKE,
    ENTER_QPI,
    ENTER_FOUR_BYTE,
    LEAVE_FOUR_BYTE,
    WRITE_BANK,
    WRITE_BANK_AND_MODE,
    WRITE_STATUS,
    LOCK,
    UNLOCK,
    LOCK_ALL,
    UNLOCK_ALL,
    WRITE_LOCK_REGISTER,
    PROGRAM,
    PROGRAM_WORD,
    ERASE,
    ERASE_CHIP;

    private static final List<Integer> USUAL_CHANGES = List.of(0x01, 0x02, 0x20, 0x52, 0xD8, 0x60, 0xC7, 0xB9);

    private static final Map<Integer, NorCommand> ON_EVERY_PART = Map.of(
            0x03,
            READ,
            0x0B,
            FAST_READ,
            0x05,
            READ_STATUS_1,
            0x06,
            WRITE_ENABLE,
            0x04,
            WRITE_DISABLE,
            0xAB,
            WAKE,
            0x9F,
            READ_ID,
            0x90,
            READ_MAKER_AND_DEVICE,
            0x5A,
            READ_SFDP);

    /** By the opcode that a model lists, the commands that come with it. */
    private static final Map<Integer, Map<Integer, NorCommand>> LISTED = Map.ofEntries(
            alone(0x01, WRITE_STATUS),
            alone(0x31, WRITE_STATUS),
            alone(0x11, WRITE_STATUS),
            alone(0x50, PREPARE),
            alone(0x02, PROGRAM),
            alone(0x12, PROGRAM),
            alone(0xAD, PROGRAM_WORD),
            alone(0x13, READ),
            alone(0x0C, FAST_READ),
            alone(0xB9, SLEEP),
            alone(0xB7, ENTER_FOUR_BYTE),
            alone(0xE9, LEAVE_FOUR_BYTE),
            alone(0x29, LEAVE_FOUR_BYTE),
            alone(0xB8, LEAVE_FOUR_BYTE),
            Map.entry(0x66, Map.of(0x66, PREPARE, 0x99, RESET)),
            Map.entry(0xC5, Map.of(0xC5, WRITE_BANK, 0xC8, READ_BANK)),
            Map.entry(0x17, Map.of(0x17, WRITE_BANK_AND_MODE, 0x16, READ_BANK_AND_MODE)));

    private static Map.Entry<Integer, Map<Integer, NorCommand>> alone(int opcode, NorCommand command) {
        return Map.entry(opcode, Map.of(opcode, command));
    }

    /** The command for each of the 256 opcodes. */
    static NorCommand[] tableOf(NorModel model, NorIdentity identity) {
        NorCommand[] table = new NorCommand[256];
        Arrays.fill(table, UNKNOWN);
        if (model.isFontRom()) {
            USUAL_CHANGES.forEach(opcode -> table[opcode] = UNLISTED);
        }
        put(table, ON_EVERY_PART);
        LISTED.keySet().stream()
                .filter(model::has)
                .forEach(opcode -> put(table, LISTED.getOrDefault(opcode, Map.of())));
        model.erases().forEach((opcode, sectors) -> table[opcode] = sectors.wholeChip() ? ERASE_CHIP : ERASE);
        model.statusOpcode(2).ifPresent(opcode -> table[opcode] = READ_STATUS_2);
        model.statusOpcode(3).ifPresent(opcode -> table[opcode] = READ_STATUS_3);
        identity.place()
                .filter(at -> table[at.opcode()] == UNKNOWN)
                .ifPresent(at -> table[at.opcode()] = READ_UNIQUE_ID);
        if (model.has(NorQuirk.QPI)) {
            table[0x35] = ENTER_QPI;
        }
        put(
                table,
                switch (model.locks()) {
                    case SECTORS -> Map.of(0x36, LOCK, 0x39, UNLOCK, 0x3C, READ_LOCK);
                    case WPS -> Map.of(0x36, LOCK, 0x39, UNLOCK, 0x3D, READ_LOCK, 0x7E, LOCK_ALL, 0x98, UNLOCK_ALL);
                    case REGISTER ->
                        Map.of(0x72, READ_LOCK_REGISTER, 0x42, WRITE_LOCK_REGISTER, 0x98, WRITE_LOCK_REGISTER);
                    case NONE, STATUS -> Map.of();
                });
        return table;
    }

    private static void put(NorCommand[] table, Map<Integer, NorCommand> commands) {
        commands.forEach((opcode, command) -> table[opcode] = command);
    }

    /** Whether an address in the memory array follows the opcode. */
    boolean addressesMemory() {
        return switch (this) {
            case READ, FAST_READ, READ_LOCK, LOCK, UNLOCK, PROGRAM, PROGRAM_WORD, ERASE -> true;
            default -> false;
        };
    }
}
