package spibench.devices.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.chip.Programming.Method;
import spibench.devices.files.TomlSection;

/** Reads and checks the keys that say how a chip is changed. */
record ProgrammingEntry(EntryKeys keys, int size, Addressing addressing) {
    private static final Set<Integer> BLOCK_ERASE_OPCODES = Set.of(0x20, 0x52, 0xD8, 0xD7, 0x81);
    private static final Set<Integer> WITH_FOUR_BYTE_FORM = Set.of(0x20, 0x52, 0xD8);
    private static final Set<Integer> STATUS_ENABLES = Set.of(0x06, 0x50);
    private static final Set<Integer> WPS_REGISTERS = Set.of(0x15, 0x35);
    private static final int PROTECT_BITS = 0x7C;
    private static final int LARGEST_PAGE = 512;
    private static final int BYTES_PER_BATCH = 256;

    Programming read() {
        TomlSection program = keys.section("program").allow("page", "time", "longest", "method", "once");
        Method method = program.has("method") ? program.choice("method", Method.class) : Method.PAGE;
        if (method != Method.PAGE && addressing != Addressing.THREE_BYTE) {
            throw program.error("method", Message.of("only a chip with pages can have four-byte addresses."));
        }
        int page = method == Method.PAGE ? program.integer("page") : BYTES_PER_BATCH;
        if (Integer.bitCount(page) != 1 || page > LARGEST_PAGE) {
            throw program.error("page", Message.of("'page' must be a power of two up to 512."));
        }
        int commands = switch (method) {
            case PAGE -> 1;
            case AAI -> page / 2;
            case BYTE -> page;
        };
        BusyTime each = busyTime(program);
        BusyTime pageTime = new BusyTime(
                each.typical().multipliedBy(commands), each.longest().multipliedBy(commands));
        List<Eraser> erasers = blockErasers(page);
        if (keys.has("chip_erase")) {
            erasers.add(chipErase());
        }
        if (!keys.has("protection")) {
            return new Programming(page, pageTime, erasers, 0, false, method, program.flag("once"), Locking.USUAL);
        }
        TomlSection protection =
                keys.section("protection").allow("bits", "second_register", "complement", "enable", "wps", "locks");
        int bits = protection.has("locks") ? protection.integer("bits", 0) : protection.integer("bits");
        if ((bits & ~PROTECT_BITS) != 0) {
            throw protection.error("bits", Message.of("block-protect bits lie within 0x7C."));
        }
        return new Programming(
                page,
                pageTime,
                erasers,
                bits,
                protection.flag("second_register"),
                method,
                program.flag("once"),
                locking(protection));
    }

    private static Locking locking(TomlSection protection) {
        boolean complement = !protection.has("complement") || protection.flag("complement");
        int enable = protection.integer("enable", Locking.USUAL.statusEnable());
        if (!STATUS_ENABLES.contains(enable)) {
            throw protection.error("enable", Message.of("'enable' is 0x06 or 0x50."));
        }
        Locking.Blocks blocks =
                protection.has("locks") ? protection.choice("locks", Locking.Blocks.class) : Locking.Blocks.NONE;
        if (!protection.has("wps") && blocks != Locking.Blocks.WPS) {
            return new Locking(blocks, complement, enable, 0, 0);
        }
        TomlSection wps = protection.section("wps").allow("register", "bit");
        if (!WPS_REGISTERS.contains(wps.integer("register")) || wps.integer("bit") >= Byte.SIZE) {
            throw protection.error("wps", Message.of("'register' is 0x15 or 0x35, and 'bit' is from 0 to 7."));
        }
        return new Locking(Locking.Blocks.WPS, complement, enable, wps.integer("register"), 1 << wps.integer("bit"));
    }

    private List<Eraser> blockErasers(int page) {
        List<Eraser> erasers = new ArrayList<>();
        int previous = page / 2;
        for (TomlSection erase : keys.holder("erase").sections("erase")) {
            int block = erase.allow("opcode", "size", "time", "longest").integer("size");
            int opcode = erase.integer("opcode");
            if (Integer.bitCount(block) != 1 || block <= previous || block > size) {
                throw erase.error(
                        "size",
                        Message.of("erase sizes must be rising powers of two, from the page's size to the chip's."));
            }
            if (!BLOCK_ERASE_OPCODES.contains(opcode)) {
                throw erase.error(
                        "opcode",
                        Message.of("a block erase is 0x20, 0x52, 0xD8, 0xD7 or 0x81. Give the three-byte form."));
            }
            if (addressing == Addressing.FOUR_BYTE_OPCODES && !WITH_FOUR_BYTE_FORM.contains(opcode)) {
                throw erase.error(
                        "opcode",
                        Message.of(
                                "only 0x20, 0x52 and 0xD8 have a four-byte form. Leave this erase out, or use four-byte-mode."));
            }
            erasers.add(
                    erase.has("time") || erase.has("longest")
                            ? new Eraser(opcode, block, busyTime(erase))
                            : Eraser.of(opcode, block));
            previous = block;
        }
        if (erasers.isEmpty()) {
            throw keys.own().error("erase", Message.of("a chip with 'program' needs at least one entry in 'erase'."));
        }
        return erasers;
    }

    private Eraser chipErase() {
        TomlSection erase = keys.section("chip_erase").allow("opcode", "time_per_mib", "longest_per_mib");
        Eraser whole = new Eraser(
                erase.integer("opcode"),
                size,
                new BusyTime(
                        EntryKeys.time(erase, "time_per_mib").multipliedBy(size).dividedBy(Numbers.MIB),
                        EntryKeys.time(erase, "longest_per_mib")
                                .multipliedBy(size)
                                .dividedBy(Numbers.MIB)));
        if (!whole.isChipErase()) {
            throw erase.error("opcode", Message.of("Chip Erase is 0x60 or 0xC7."));
        }
        return whole;
    }

    private static BusyTime busyTime(TomlSection section) {
        BusyTime time = new BusyTime(EntryKeys.time(section, "time"), EntryKeys.time(section, "longest"));
        if (time.longest().compareTo(time.typical()) < 0) {
            throw section.error("longest", Message.of("'longest' must not be less than 'time'."));
        }
        return time;
    }
}
