package spibench.tools.usecase.station;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.files.UserFiles;
import spibench.station.recipe.Recipe;
import spibench.tools.usecase.connect.SimSpec;

/** The line that {@code -p sim serve} offers when no recipe is named. */
public final class DemoLine {
    private static final String EIGHT_SOCKETS = "sim:sockets=8";
    private static final int IMAGE_SIZE = 48 * Numbers.KIB;

    private static final String RECIPE = """
            version = 1
            name = "demo"
            chip = "gt32l32s0140"
            image = "demo.bin"

            [serial]
            address = 0x7F000
            format = "DEMO%06d"
            """;

    private DemoLine() {}

    /** Stores the recipe among the simulator's files, where it can serve as an example, and reads it as any other. */
    public static Recipe recipe(Path home) {
        Path folder = home.resolve("sim").resolve("demo");
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw InputException.cannot("write", folder, failure);
        }
        byte[] image = new byte[IMAGE_SIZE];
        new Random(0).nextBytes(image);
        UserFiles.write(folder.resolve("demo.bin"), image);
        UserFiles.write(folder.resolve("recipe.toml"), RECIPE.getBytes(StandardCharsets.UTF_8));
        return Recipe.read(folder.resolve("recipe.toml"));
    }

    /** A line of its own unless {@code -p} asks for one, so that the demonstration never writes the user's {@code image=}. */
    public static List<String> programmers(List<String> given) {
        boolean isLine = given.stream()
                .flatMap(text -> SimSpec.parse(text).stream())
                .anyMatch(spec -> spec.sockets().isPresent());
        return isLine ? given : List.of(EIGHT_SOCKETS);
    }
}
