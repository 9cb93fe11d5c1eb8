package spibench.tools.cli.lcd;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.devices.lcd.GlassPattern;
import spibench.devices.lcd.Gn1622;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.Nibbles;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.cli.bench.GlassArt;
import spibench.tools.usecase.lcd.LcdSession;
import spibench.tools.usecase.lcd.LcdSetup;

/** {@code lcd write}, {@code read}, {@code modify}, {@code fill} and {@code clear}. */
final class RamCommands {
    private RamCommands() {}

    /** A command that starts at an address. */
    abstract static class AtAddress extends LcdAction {
        @Option(names = "--address", paramLabel = "N", description = "The first address, from 0. Default: 0.")
        int address;
    }

    /** A command that covers a range, or else the rest of the RAM. */
    abstract static class OverRange extends AtAddress {
        @Option(names = "--count", paramLabel = "N", description = "How many addresses. Default: up to the last.")
        private @Nullable Integer count;

        final int count(LcdModel model) {
            int wanted = count == null ? model.addresses() - address : count;
            model.checkRange(address, wanted);
            return wanted;
        }
    }

    @Command(
            name = "write",
            description = "Write nibbles to the RAM and turn the display on. Other addresses keep their values.",
            footer = {
                "  spibench lcd write 4c08 --address 0x24",
                "  spibench -p sim lcd write 0123456789abcdef -o ram.png"
            })
    static final class Write extends AtAddress {
        @Parameters(paramLabel = "NIBBLES", arity = "1..*", description = "A hex digit for each address.")
        private List<String> digits = List.of();

        @Override
        boolean startsDisplay() {
            return true;
        }

        @Override
        Function<LcdSession, Report> prepare(LcdSetup setup, Terminal terminal) {
            Nibbles values = Nibbles.parse(String.join(" ", digits));
            setup.model().checkRange(address, values.size());
            return session -> {
                session.chip().show(address, values);
                return new Written(address, values.hex());
            };
        }
    }

    @Command(
            name = "read",
            description = "Print the RAM, a hex digit for each address; with --glass, draw it too. Needs RD#.",
            footer = {"  spibench lcd read", "  spibench lcd read --address 8 --count 4 --json"})
    static final class Read extends OverRange {
        @Override
        Function<LcdSession, Report> prepare(LcdSetup setup, Terminal terminal) {
            int count = count(setup.model());
            return session -> {
                Nibbles values = session.chip().read(address, count);
                if (!global.json()) {
                    setup.glass()
                            .ifPresent(map -> terminal.out()
                                    .print(GlassArt.of(new GlassPattern(
                                            setup.model(),
                                            setup.glass(),
                                            setup.model().dots(address, values)))));
                }
                return new Contents(address, values.hex());
            };
        }

        @Override
        boolean drawsDisplay() {
            return false;
        }
    }

    @Command(
            name = "modify",
            description = "Set, clear or invert bits by read-modify-write. Other bits keep their values. Needs RD#.",
            footer = {"  spibench lcd modify --address 5 --set 1", "  spibench lcd modify --address 62 --xor 91"})
    static final class Modify extends AtAddress {
        @Option(names = "--set", paramLabel = "NIBBLES", description = "The bits to set, a hex digit an address.")
        private @Nullable String set;

        @Option(names = "--clear", paramLabel = "NIBBLES", description = "The bits to clear.")
        private @Nullable String clear;

        @Option(names = "--xor", paramLabel = "NIBBLES", description = "The bits to invert.")
        private @Nullable String xor;

        @Override
        Function<LcdSession, Report> prepare(LcdSetup setup, Terminal terminal) {
            List<String> given =
                    Stream.of(set, clear, xor).filter(Objects::nonNull).toList();
            if (given.size() != 1) {
                throw new InputException("Give one of --set, --clear and --xor, as in --set 1.");
            }
            Gn1622.Change change =
                    set != null ? Gn1622.Change.SET : clear != null ? Gn1622.Change.CLEAR : Gn1622.Change.XOR;
            Nibbles masks = Nibbles.parse(given.get(0));
            setup.model().checkRange(address, masks.size());
            return session -> {
                Gn1622.Modified modified = session.chip().modify(address, change, masks);
                return new Changed(
                        address, modified.before().hex(), modified.after().hex());
            };
        }
    }

    @Command(
            name = "fill",
            description = "Fill the RAM, or a range of it, and turn the display on.",
            footer = {"  spibench lcd fill", "  spibench lcd fill 55aa", "  spibench lcd fill --address 8 --count 2"})
    static final class Fill extends OverRange {
        @Parameters(
                paramLabel = "NIBBLES",
                arity = "0..1",
                description = "Hex digits to repeat. Default: f, every segment on.")
        private String digits = "f";

        @Override
        boolean startsDisplay() {
            return true;
        }

        @Override
        Function<LcdSession, Report> prepare(LcdSetup setup, Terminal terminal) {
            Nibbles repeated = Nibbles.parse(digits);
            Nibbles values = Nibbles.of(count(setup.model()), index -> repeated.get(index % repeated.size()));
            return session -> {
                session.chip().show(address, values);
                return new Written(address, values.hex());
            };
        }
    }

    @Command(
            name = "clear",
            description = "Blank the RAM, or a range of it.",
            footer = {"  spibench lcd clear", "  spibench lcd clear --address 0x24 --count 4"})
    static final class Clear extends OverRange {
        @Override
        Function<LcdSession, Report> prepare(LcdSetup setup, Terminal terminal) {
            Nibbles zeros = Nibbles.of(count(setup.model()), index -> 0);
            return session -> {
                session.chip().write(address, zeros);
                return new Written(address, zeros.hex());
            };
        }
    }

    private static String range(int address, String nibbles) {
        return nibbles.length() == 1
                ? "address " + address
                : "addresses " + address + " to " + (address + nibbles.length() - 1);
    }

    private record Written(int address, String nibbles) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println("Wrote " + range(address, nibbles) + ".");
        }
    }

    private record Contents(int address, String nibbles) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println(nibbles);
        }
    }

    private record Changed(int address, String before, String nibbles) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println("Changed " + range(address, nibbles) + " from " + before + " to " + nibbles + ".");
        }
    }
}
