package spibench.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;

class PlainParserTest {
    private static final String INDEX = CommandIndex.of(RootCommand.class);
    private static final int LINES_PER_COMMAND = 150;
    private static final List<String> VALUES = List.of(
            "1",
            "0",
            "64K",
            "0x1F",
            "010",
            "10MHz",
            "cs=AD4",
            "a.bin",
            "a,b",
            "字库 é",
            "true",
            "probe",
            "help",
            "",
            "-",
            "--",
            "-5",
            "--json",
            "@file",
            "${sys:user.name}",
            "\"quoted\"",
            "jdbc:x",
            "a\0b");

    static Stream<String> indexedCommands() {
        return INDEX.strip().lines().map(line -> line.substring(0, line.indexOf('\t')));
    }

    @ParameterizedTest
    @MethodSource("indexedCommands")
    void whatItAcceptsPicocliParsesAlike(String name) {
        CommandSpec spec =
                ArgumentParser.forHelp(Invocation.of(List.of(name.split(" ")))).getCommandSpec();
        Random random = new Random(name.hashCode());
        int accepted = 0;
        for (int i = 0; i < LINES_PER_COMMAND; i++) {
            List<String> words = randomLine(name, spec, random);
            Optional<Action> plain = PlainParser.parse(words, INDEX);
            if (plain.isPresent()) {
                accepted++;
                assertPicocliAgrees(words, plain.get());
            }
        }
        assertThat(accepted).as("lines compared").isGreaterThan(10);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flash probe",
                "-p sim -c gt32l32s0140 flash write logo.bin",
                "--json flash -p ch341a:usb=1-2 read part.bin --offset 0x1F000 --length 64K --verify",
                "flash verify a.hex --region user --clock 10MHz",
                "station run recipe.toml --once --db line.db"
            })
    void theBuildsIndexTakesTheUsualLines(String line) {
        List<String> words = List.of(line.split(" "));

        assertPicocliAgrees(words, PlainParser.parse(words).orElseThrow());
    }

    @Test
    void theIndexLeavesOutWhatThePlainParserWouldGetWrong() {
        assertThat(CommandIndex.of(Odd.class).strip().lines())
                .singleElement()
                .asString()
                .startsWith("split\t")
                .contains("--whole=whole")
                .doesNotContain("--parts");
    }

    private static void assertPicocliAgrees(List<String> words, Action plain) {
        CommandLine parser = ArgumentParser.parse(Invocation.of(words));
        StringWriter warnings = new StringWriter();
        PrintWriter out = new PrintWriter(warnings);
        ArgumentParser.warnOfBareHex(
                parser, new Terminal(new BufferedReader(Reader.nullReader()), out, out, Map.of(), false));

        assertThat(plain)
                .as("%s", words)
                .hasSameClassAs(parser.getCommand())
                .usingRecursiveComparison()
                .isEqualTo(parser.getCommand());
        assertThat(parser.isUsageHelpRequested()).as("%s", words).isFalse();
        assertThat(warnings.toString()).as("%s", words).isEmpty();
    }

    /** The command's words in order, with options and values between them at random. */
    private static List<String> randomLine(String name, CommandSpec spec, Random random) {
        Function<List<String>, String> anyOf = choices -> choices.get(random.nextInt(choices.size()));
        List<List<String>> pieces = new ArrayList<>();
        Stream.of(name.split(" ")).map(List::of).forEach(pieces::add);
        int parameters = random.nextInt(6) == 0
                ? random.nextInt(3)
                : spec.positionalParameters().size();
        for (int i = 0; i < parameters; i++) {
            pieces.add(List.of(anyOf.apply(VALUES)));
        }
        for (int i = random.nextInt(4); i > 0; i--) {
            OptionSpec option = spec.options().get(random.nextInt(spec.options().size()));
            String word = anyOf.apply(List.of(option.names()));
            boolean withValue = option.arity().max() > 0 ^ random.nextInt(12) == 0;
            pieces.add(
                    random.nextBoolean() ? pieces.size() : random.nextInt(pieces.size()),
                    withValue ? List.of(word, anyOf.apply(VALUES)) : List.of(word));
        }
        return pieces.stream().flatMap(List::stream).toList();
    }

    @Command(subcommands = {Split.class, Required.class, Defaulted.class, Several.class, Setter.class})
    private static final class Odd {}

    private abstract static class Unused extends Action {
        @Override
        protected Report run(Terminal terminal) {
            throw new UnsupportedOperationException();
        }
    }

    @Command(name = "split")
    private static final class Split extends Unused {
        @Option(names = "--parts", split = ",")
        List<String> parts;

        @Option(names = "--whole")
        List<String> whole;
    }

    @Command(name = "required")
    private static final class Required extends Unused {
        @Option(names = "--size", required = true)
        int size;
    }

    @Command(name = "defaulted")
    private static final class Defaulted extends Unused {
        @Option(names = "--size", defaultValue = "4")
        int size;
    }

    @Command(name = "several")
    private static final class Several extends Unused {
        @Parameters
        List<String> files;
    }

    @Command(name = "setter")
    private static final class Setter extends Unused {
        @Option(names = "--size")
        void size(int size) {}
    }
}
