package spibench.tools.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Each guard of the release notices a break, and lets an addition pass. */
class GuardsTest {
    public interface Released {
        List<String> names();

        void send(int value);
    }

    public interface Extended extends Released {
        default void flush() {}
    }

    public interface Changed {
        List<Integer> names();

        void send(int value) throws IOException;
    }

    public interface Demanding extends Released {
        void flush();
    }

    @Test
    void aChangedSignatureOrANewAbstractMethodBreaksTheApi() {
        assertThat(Promises.broken(api(Released.class), api(Extended.class))).isEmpty();
        assertThat(Promises.broken(api(Released.class), api(Changed.class)))
                .containsExactly("gone: T has List<String> names()", "gone: T has void send(int)");
        assertThat(Promises.broken(api(Released.class), api(Demanding.class)))
                .containsExactly("new: T can be extended demands flush()");
    }

    @Test
    void aLostNameOrANewRequiredOptionBreaksACommand() {
        OptionSpec.Builder output = OptionSpec.builder("-o", "--output").type(String.class);
        List<String> released = command("read", output);

        assertThat(Promises.broken(released, command("read", output, OptionSpec.builder("--fast"))))
                .isEmpty();
        assertThat(Promises.broken(released, command("dump", output))).contains("gone: tool read");
        assertThat(Promises.broken(
                        released, command("read", OptionSpec.builder("--output").type(String.class))))
                .containsExactly("gone: tool read -o <value>");
        assertThat(Promises.broken(released, command("read", output.required(true))))
                .containsExactly("new: tool read demands --output");
    }

    @Test
    void aRenamedKeyOrAnotherTypeBreaksTheJson() {
        String released = "{'code': 'no-chip', 'steps': [{'name': 'a', 'detail': null}]}";

        assertThat(gone(released, "{'code': 'no-chip', 'more': 1, 'steps': [{'name': 'b', 'detail': 'c'}]}"))
                .isEmpty();
        assertThat(gone(released, "{'code': 'absent', 'steps': [{'name': 1, 'details': null}]}"))
                .containsExactly("code: \"no-chip\"", "steps[].detail: null", "steps[].name: text");
    }

    @Test
    void aMissingRouteGivesAnotherStatus(@TempDir Path home) throws Exception {
        try (Tour tour = new Tour(home)) {
            tour.take("spibench serve -p sim --port 0 &");

            assertThat(JsonKeys.gone(tour.take("GET /api/job"), tour.take("GET /api/renamed")))
                    .contains("(status): 200 application/json", "job: null");
        }
    }

    private static List<String> api(Class<?> type) {
        return JavaApi.of(List.of(type)).stream()
                .map(line -> line.replaceFirst("\\S+", "T"))
                .toList();
    }

    private static List<String> command(String name, OptionSpec.Builder... options) {
        CommandSpec command = CommandSpec.create();
        for (OptionSpec.Builder option : options) {
            command.addOption(option.build());
        }
        return List.copyOf(CommandTable.of(
                new CommandLine(CommandSpec.create().name("tool").addSubcommand(name, command))));
    }

    private static List<String> gone(String released, String current) {
        return JsonKeys.gone(
                JsonKeys.of("", JsonParser.parseString(released)), JsonKeys.of("", JsonParser.parseString(current)));
    }
}
