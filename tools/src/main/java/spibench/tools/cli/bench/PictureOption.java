package spibench.tools.cli.bench;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.devices.files.UserFiles;
import spibench.devices.font.output.Png;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.connect.Target;

/** The {@code -o} option, which saves a picture of a simulated display. */
public final class PictureOption {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.png",
            description = "With -p sim, save a picture of the display.")
    private @Nullable Path file;

    /** Fails before the display is touched if the picture could not be saved. */
    public void check(Target target) {
        if (file == null) {
            return;
        }
        if (target.simulator().isEmpty()) {
            throw new InputException("-o saves a picture of the simulated display. Add -p sim, or leave -o out.");
        }
        checkName(file);
        UserFiles.checkWritable(file);
    }

    /** Refuses a name that promises another format than PNG. */
    public static void checkName(Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new InputException("-o writes a PNG picture, but " + file + " does not end in .png. Rename it.");
        }
    }

    /** Draws and saves the picture if one was asked for. */
    public void save(Terminal terminal, Supplier<BufferedImage> picture) {
        if (file != null) {
            UserFiles.write(file, Png.encode(picture.get()));
            terminal.note("Saved a picture in " + file + ".");
        }
    }
}
