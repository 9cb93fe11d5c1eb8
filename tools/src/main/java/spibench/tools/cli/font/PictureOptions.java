package spibench.tools.cli.font;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.devices.files.UserFiles;
import spibench.devices.font.Glyph;
import spibench.devices.font.output.Png;
import spibench.tools.cli.Report;
import spibench.tools.cli.bench.PictureOption;

/** The options of a command that writes a PNG file. */
final class PictureOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.png",
            required = true,
            order = 1,
            description = "The picture to write.")
    private Path output;

    @Option(
            names = "--scale",
            paramLabel = "N",
            order = 2,
            description = "Pixels for each dot. Default: 1, and 3 for a barcode.")
    private @Nullable Integer scale;

    /** A picture that was written; the sizes are in pixels. */
    record Written(Path file, int width, int height) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println("Wrote " + file + ", " + width + "x" + height + " pixels.");
        }
    }

    /** Fails before the chip is read if the picture could not be saved. */
    void check(FontOptions source) {
        source.checkOutput(output);
        PictureOption.checkName(output);
    }

    Written write(Glyph picture, int usualScale, int margin) {
        int pixels = scale == null ? usualScale : scale;
        UserFiles.write(output, Png.encode(picture, pixels, margin));
        return new Written(output, (picture.width() + 2 * margin) * pixels, (picture.height() + 2 * margin) * pixels);
    }
}
