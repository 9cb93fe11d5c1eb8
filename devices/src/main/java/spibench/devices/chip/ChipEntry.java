package spibench.devices.chip;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.core.Frequency;
import spibench.core.Message;
import spibench.core.Numbers;
import spibench.devices.Range;
import spibench.devices.files.TomlSection;

/** Reads and checks one chip's keys. A key that the chip lacks is taken from its family. */
final class ChipEntry {
    private static final List<String> KEYS = List.of(
            "name",
            "maker",
            "size",
            "jedec",
            "clock",
            "deselect",
            "power_down",
            "low_voltage",
            "addressing",
            "program",
            "erase",
            "chip_erase",
            "protection",
            "read_only_because",
            "user_area",
            "fingerprint",
            "landmark");
    private static final Pattern TIME = Pattern.compile("([0-9]{1,6}) ?(ns|us|ms|s)");
    private static final Set<Integer> BLOCK_ERASE_OPCODES = Set.of(0x20, 0x52, 0xD8, 0xD7, 0x81);
    private static final Set<Integer> WITH_FOUR_BYTE_FORM = Set.of(0x20, 0x52, 0xD8);
    private static final int PROTECT_BITS = 0x7C;

    private final TomlSection own;
    private final TomlSection family;

    private ChipEntry(TomlSection own, TomlSection family) {
        this.own = own;
        this.family = family;
    }

    static List<Chip> family(TomlSection family) {
        allow(family, "chip");
        return family.sections("chip").stream()
                .map(own -> new ChipEntry(allow(own, "name"), family).chip())
                .toList();
    }

    static Chip single(TomlSection file) {
        file.version(1);
        return new ChipEntry(allow(file, "version"), file).chip();
    }

    static Fingerprint fingerprint(TomlSection section) {
        String hex =
                section.allow("address", "bytes").text("bytes").replace(" ", "").toUpperCase(Locale.ROOT);
        if (hex.isEmpty() || hex.length() % 2 != 0 || !hex.chars().allMatch(HexFormat::isHexDigit)) {
            throw section.error("bytes", Message.of("'bytes' must be pairs of hex digits."));
        }
        return new Fingerprint(section.integer("address"), hex);
    }

    private static TomlSection allow(TomlSection section, String also) {
        return section.allow(
                Stream.concat(KEYS.stream(), Stream.of(also)).distinct().toArray(String[]::new));
    }

    private Chip chip() {
        int size = own.integer("size");
        if (Integer.bitCount(size) != 1 || size > Chip.LARGEST_SIZE) {
            throw own.error(
                    "size",
                    Message.of("'size' must be a power of two up to 256M, in bytes (a 32 Mbit chip is \"4M\")."));
        }
        List<JedecId> ids = own.texts("jedec").stream()
                .map(text -> own.at("jedec", () -> JedecId.parse(text)))
                .toList();
        Programming programming = has("program") || has("erase") ? programming(size) : null;
        Traits traits = new Traits(
                has("clock") ? holder("clock").parsed("clock", Frequency::parse) : Traits.SAFE_CLOCK,
                has("deselect") ? time(holder("deselect"), "deselect") : Traits.SAFE_DESELECT,
                has("power_down") ? time(holder("power_down"), "power_down") : null,
                holder("low_voltage").flag("low_voltage"),
                addressing(size),
                programming,
                has("read_only_because")
                        ? Message.verbatim(text("read_only_because", ""))
                        : Message.of("its datasheet lists no command that writes"));
        return new Chip(own.text("name"), text("maker", "unknown"), size, ids, traits, fontRom(size, programming));
    }

    private Addressing addressing(int size) {
        Addressing addressing = has("addressing")
                ? holder("addressing").choice("addressing", Addressing.class)
                : Chip.usualAddressing(size);
        if (addressing == Addressing.THREE_BYTE && size > Chip.THREE_BYTE_LIMIT) {
            throw own.error(
                    "addressing",
                    Message.of("three address bytes reach only 16 MiB. Use four-byte-mode or four-byte-opcodes."));
        }
        return addressing;
    }

    private Programming programming(int size) {
        TomlSection program = section("program").allow("page", "time", "longest");
        int page = program.integer("page");
        if (Integer.bitCount(page) != 1 || page > 512) {
            throw program.error("page", Message.of("'page' must be a power of two up to 512."));
        }
        List<Eraser> erasers = blockErasers(page, size);
        if (has("chip_erase")) {
            TomlSection erase = section("chip_erase").allow("opcode", "time_per_mib", "longest_per_mib");
            Eraser whole = new Eraser(
                    erase.integer("opcode"),
                    size,
                    new BusyTime(
                            time(erase, "time_per_mib").multipliedBy(size).dividedBy(Numbers.MIB),
                            time(erase, "longest_per_mib").multipliedBy(size).dividedBy(Numbers.MIB)));
            if (!whole.isChipErase()) {
                throw erase.error("opcode", Message.of("Chip Erase is 0x60 or 0xC7."));
            }
            erasers.add(whole);
        }
        if (!has("protection")) {
            return new Programming(page, busyTime(program), erasers, 0, false);
        }
        TomlSection protection = section("protection").allow("bits", "second_register");
        if ((protection.integer("bits") & ~PROTECT_BITS) != 0) {
            throw protection.error("bits", Message.of("block-protect bits lie within 0x7C."));
        }
        return new Programming(
                page, busyTime(program), erasers, protection.integer("bits"), protection.flag("second_register"));
    }

    private List<Eraser> blockErasers(int page, int chipSize) {
        List<Eraser> erasers = new ArrayList<>();
        int previous = page / 2;
        for (TomlSection erase : holder("erase").sections("erase")) {
            int size = erase.allow("opcode", "size", "time", "longest").integer("size");
            if (Integer.bitCount(size) != 1 || size <= previous || size > chipSize) {
                throw erase.error(
                        "size",
                        Message.of("erase sizes must be rising powers of two, from the page's size to the chip's."));
            }
            if (!BLOCK_ERASE_OPCODES.contains(erase.integer("opcode"))) {
                throw erase.error(
                        "opcode",
                        Message.of("a block erase is 0x20, 0x52, 0xD8, 0xD7 or 0x81. Give the three-byte form."));
            }
            if (addressing(chipSize) == Addressing.FOUR_BYTE_OPCODES
                    && !WITH_FOUR_BYTE_FORM.contains(erase.integer("opcode"))) {
                throw erase.error(
                        "opcode",
                        Message.of(
                                "only 0x20, 0x52 and 0xD8 have a four-byte form. Leave this erase out, or use four-byte-mode."));
            }
            erasers.add(new Eraser(erase.integer("opcode"), size, busyTime(erase)));
            previous = size;
        }
        if (erasers.isEmpty()) {
            throw own.error("erase", Message.of("a chip with 'program' needs at least one entry in 'erase'."));
        }
        return erasers;
    }

    private @Nullable FontRom fontRom(int size, @Nullable Programming programming) {
        if (!own.has("fingerprint") && !own.has("user_area")) {
            return null;
        }
        Range user = new Range(0, 0);
        if (own.has("user_area")) {
            TomlSection area = own.section("user_area").allow("start", "size");
            user = own.at("user_area", () -> new Range(area.integer("start"), area.integer("size")));
            int sector = programming == null ? 1 : programming.sectorSize();
            if (user.end() > size
                    || (user.start() != 0 && user.end() != size)
                    || (user.start() | user.end()) % sector != 0) {
                throw own.error(
                        "user_area",
                        Message.of("the user area must be whole sectors at the start or the end of the chip."));
            }
        }
        return new FontRom(user, mark("fingerprint", size), mark("landmark", size));
    }

    private @Nullable Fingerprint mark(String key, int size) {
        Fingerprint mark = own.has(key) ? fingerprint(own.section(key)) : null;
        if (mark != null && (long) mark.address() + mark.bytes().length > size) {
            throw own.error(key, Message.of("'{key}' lies outside the chip.", key));
        }
        return mark;
    }

    private static BusyTime busyTime(TomlSection section) {
        BusyTime time = new BusyTime(time(section, "time"), time(section, "longest"));
        if (time.longest().compareTo(time.typical()) < 0) {
            throw section.error("longest", Message.of("'longest' must not be less than 'time'."));
        }
        return time;
    }

    private static Duration time(TomlSection section, String key) {
        Matcher form = TIME.matcher(section.text(key));
        if (!form.matches()) {
            throw section.error(key, Message.of("'{key}' must be a whole number and a unit: ns, us, ms or s.", key));
        }
        long nanos = switch (form.group(2)) {
            case "ns" -> 1;
            case "us" -> 1_000;
            case "ms" -> 1_000_000;
            default -> 1_000_000_000;
        };
        return Duration.ofNanos(Long.parseLong(form.group(1)) * nanos);
    }

    private boolean has(String key) {
        return holder(key).has(key);
    }

    private String text(String key, String otherwise) {
        return has(key) ? holder(key).text(key) : otherwise;
    }

    private TomlSection section(String key) {
        return holder(key).section(key);
    }

    private TomlSection holder(String key) {
        return own.has(key) ? own : family;
    }
}
