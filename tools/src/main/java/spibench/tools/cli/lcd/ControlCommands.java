package spibench.tools.cli.lcd;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.core.Names;
import spibench.devices.lcd.LcdCommand;
import spibench.devices.lcd.LcdModel;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.lcd.LcdSession;
import spibench.tools.usecase.lcd.LcdSetup;

/** {@code lcd init}, {@code command} and {@code tone}. */
final class ControlCommands {
    private ControlCommands() {}

    @Command(
            name = "init",
            description = "Start the chip afresh: RC clock, blank RAM, display on, buzzer and timers off.",
            footer = {"  spibench lcd init", "  spibench -c gn1622a lcd init"})
    static final class Init extends LcdAction {
        @Override
        boolean startsDisplay() {
            return true;
        }

        @Override
        Function<LcdSession, Report> prepare(LcdSetup setup, Terminal terminal) {
            return session -> {
                session.chip().init();
                return new Started(setup.model());
            };
        }
    }

    @Command(
            name = "command",
            description = "Send commands of the datasheet, in one frame. The RAM keeps its contents.",
            footer = {"  spibench lcd command lcd-off", "  spibench lcd command sys-en f2 timer-en irq-en"})
    static final class Send extends LcdAction {
        @Parameters(
                paramLabel = "NAME",
                arity = "1..*",
                description =
                        "sys-dis, sys-en, lcd-off, lcd-on, timer-dis, timer-en, wdt-dis, wdt-en, clr-timer, clr-wdt, irq-dis, irq-en, f1, f2, f4 ... f128, tone-off, tone-2k, tone-4k, rc-32k, ext-32k, normal or test. An HT1621 also has tone-on, xtal-32k, rc-256k, ext-256k, and bias-1-2-com-2 ... bias-1-3-com-4.")
        private List<String> names = List.of();

        @Option(names = "--force", description = "Allow 'test', which the datasheet bars to users.")
        private boolean force;

        @Override
        Function<LcdSession, Report> prepare(LcdSetup setup, Terminal terminal) {
            List<LcdCommand> commands = names.stream()
                    .map(name -> Names.parse(
                            LcdCommand.class,
                            "command",
                            name.strip().replace(' ', '-').replaceFirst("(?i)^(rc|ext)-256k$", "$1-32k")))
                    .toList();
            return session -> {
                if (force) {
                    session.chip().force(commands);
                } else {
                    session.chip().send(commands);
                }
                return new Sent(commands);
            };
        }
    }

    @Command(
            name = "tone",
            description = "Sound the buzzer until it is turned off. What is shown stays.",
            footer = {"  spibench lcd tone 2k", "  spibench lcd tone off"})
    static final class Tone extends LcdAction {
        @Parameters(paramLabel = "2k|4k|off", description = "The pitch, or off.")
        private String pitch = "";

        @Override
        Function<LcdSession, Report> prepare(LcdSetup setup, Terminal terminal) {
            List<LcdCommand> commands = switch (pitch.toLowerCase(Locale.ROOT)) {
                case "2k", "2khz", "2000" -> start(setup.model(), LcdCommand.TONE_2K);
                case "4k", "4khz", "4000" -> start(setup.model(), LcdCommand.TONE_4K);
                case "off" -> List.of(LcdCommand.TONE_OFF);
                default -> throw new InputException("Unknown tone '" + pitch + "'. Choose from: 2k, 4k, off.");
            };
            return session -> {
                session.chip().send(commands);
                return new Sent(commands);
            };
        }

        /** On a chip that has TONE ON, the pitch alone starts nothing. */
        private static List<LcdCommand> start(LcdModel model, LcdCommand pitch) {
            return model.has(LcdCommand.TONE_ON)
                    ? List.of(LcdCommand.SYS_EN, pitch, LcdCommand.TONE_ON)
                    : List.of(LcdCommand.SYS_EN, pitch);
        }
    }

    private record Started(LcdModel chip) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println("Sent the " + chip + "'s start-up sequence: the display is on and blank.");
        }
    }

    private record Sent(List<LcdCommand> commands) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println(commands.stream()
                    .map(command -> "%s (%02Xh)".formatted(Names.of(command), command.code()))
                    .collect(Collectors.joining(", ", "Sent ", ".")));
        }
    }
}
