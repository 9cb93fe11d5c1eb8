package spibench.devices.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import spibench.core.Frequency;
import spibench.core.Message;
import spibench.devices.Range;
import spibench.devices.files.TomlSection;

/** Reads and checks one chip's keys.  */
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
            "supply",
            "unique_id",
            "addressing",
            "program",
            "erase",
            "chip_erase",
            "protection",
            "read_only_because",
            "user_area",
            "fingerprint",
            "landmark");
    private static final Pattern SUPPLY = Pattern.compile("[0-9](\\.[0-9]{1,3})?(-[0-9](\\.[0-9]{1,3})?)?");

    /** Commands that only read, so that a slip in a chip file cannot change the chip. */
    private static final Set<String> UNIQUE_ID_OPCODES = Set.of("4B", "5A", "88", "9F");

    private static final int LONGEST_UNIQUE_ID = 32;

    private final EntryKeys keys;
    private final TomlSection own;

    private ChipEntry(TomlSection... tables) {
        this.keys = new EntryKeys(List.of(tables));
        this.own = keys.own();
    }

    /** The chips of all families in one of the catalogue's files. */
    static List<Chip> families(TomlSection file) {
        allow(file, "family");
        List<Chip> chips = new ArrayList<>();
        for (TomlSection family : file.sections("family")) {
            for (TomlSection own : allow(family, "chip").sections("chip")) {
                allow(own, "also", "extended_id", "has_sfdp");
                ChipEntry entry = new ChipEntry(own, family, file);
                chips.add(entry.chip(new CatalogFacts(
                        own.texts("also"), entry.keys.text("extended_id").orElse(""), own.flag("has_sfdp"))));
            }
        }
        return chips;
    }

    static Chip single(TomlSection file) {
        file.version(1);
        return new ChipEntry(allow(file, "version")).chip(null);
    }

    static Fingerprint fingerprint(TomlSection section) {
        return new Fingerprint(section.allow("address", "bytes").integer("address"), EntryKeys.hex(section, "bytes"));
    }

    private static TomlSection allow(TomlSection section, String... more) {
        return section.allow(Stream.concat(KEYS.stream(), Stream.of(more)).toArray(String[]::new));
    }

    private Chip chip(@Nullable CatalogFacts listed) {
        int size = own.integer("size");
        if (Integer.bitCount(size) != 1 || size > Chip.LARGEST_SIZE) {
            throw own.error(
                    "size",
                    Message.of("'size' must be a power of two up to 256M, in bytes (a 32 Mbit chip is \"4M\")."));
        }
        List<JedecId> ids = own.texts("jedec").stream()
                .map(text -> own.at("jedec", () -> JedecId.parse(text)))
                .toList();
        Addressing addressing = addressing(size);
        Programming programming =
                keys.has("program") || keys.has("erase") ? new ProgrammingEntry(keys, size, addressing).read() : null;
        Traits traits = new Traits(
                keys.has("clock") ? keys.holder("clock").parsed("clock", Frequency::parse) : Traits.SAFE_CLOCK,
                keys.time("deselect").orElse(Traits.SAFE_DESELECT),
                keys.time("power_down").orElse(null),
                supply(),
                addressing,
                programming,
                keys.has("unique_id") ? uniqueId(keys.section("unique_id")) : null,
                keys.text("read_only_because")
                        .map(Message::verbatim)
                        .orElseGet(() -> Message.of("its datasheet lists no command that writes")));
        return new Chip(
                own.text("name"),
                keys.text("maker").orElse("unknown"),
                size,
                ids,
                traits,
                fontRom(size, programming),
                listed);
    }

    private @Nullable String supply() {
        Optional<String> supply = keys.text("supply");
        if (supply.isPresent() && !SUPPLY.matcher(supply.get()).matches()) {
            throw keys.holder("supply")
                    .error("supply", Message.of("'supply' is in volts, as in \"2.7-3.6\" or \"1.8\"."));
        }
        return supply.orElse(keys.holder("low_voltage").flag("low_voltage") ? "1.8" : null);
    }

    private static UniqueIdCommand uniqueId(TomlSection section) {
        String hex = EntryKeys.hex(section.allow("command", "length"), "command");
        int length = section.integer("length");
        if (!UNIQUE_ID_OPCODES.contains(hex.substring(0, 2)) || length < 1 || length > LONGEST_UNIQUE_ID) {
            throw section.error(
                    "command", Message.of("'command' starts with 4B, 5A, 88 or 9F, and 'length' is from 1 to 32."));
        }
        return new UniqueIdCommand(hex, length);
    }

    private Addressing addressing(int size) {
        Addressing addressing = keys.has("addressing")
                ? keys.holder("addressing").choice("addressing", Addressing.class)
                : Chip.usualAddressing(size);
        if (addressing == Addressing.THREE_BYTE && size > Chip.THREE_BYTE_LIMIT) {
            throw own.error(
                    "addressing",
                    Message.of("three address bytes reach only 16 MiB. Use four-byte-mode or four-byte-opcodes."));
        }
        return addressing;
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
}
