package spibench.tools.cli.decode;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.devices.files.UserFiles;
import spibench.devices.font.output.Png;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.LcdModel;
import spibench.devices.vfd.VfdModel;
import spibench.tools.cli.bench.PictureOption;
import spibench.tools.usecase.decode.CaptureRequest;
import spibench.tools.usecase.decode.DecodedLcd;
import spibench.tools.usecase.decode.DecodedVfd;
import spibench.tools.usecase.lcd.GlassPicture;
import spibench.tools.usecase.vfd.TubePicture;
import spibench.tools.usecase.vfd.TubeView;

/** The options of {@code decode} for a display. */
final class DisplayOptions {
    private static final double LEAST_FOR_FIVE_VOLTS = 4.5;

    @Option(
            names = "--glass",
            paramLabel = "NAME|FILE",
            order = 20,
            description = "An LCD's glass map, for its text and its picture. Default: a grid of SEG and COM lines.")
    private @Nullable String glass;

    @Option(
            names = "--volts",
            paramLabel = "3|5",
            order = 21,
            description = "The LCD driver's supply, which sets its limits. Default: the glass map's, else 3.")
    private @Nullable String volts;

    boolean anyGiven() {
        return glass != null || volts != null;
    }

    /** The driver that the glass map names, for when -c does not. */
    Optional<String> driver() {
        return glass().map(map -> map.module().model().name());
    }

    PartView decode(LcdModel model, CaptureRequest request, Optional<Path> output) {
        output.ifPresent(PictureOption::checkName);
        Optional<Glass> map = glass();
        DecodedLcd decoded = DecodedLcd.of(request, model, map, fiveVolts(map));
        save(output, () -> GlassPicture.of(decoded.picture()));
        return new LcdView(decoded, output);
    }

    PartView decode(VfdModel model, CaptureRequest request, Optional<Path> output) {
        output.ifPresent(PictureOption::checkName);
        DecodedVfd decoded = DecodedVfd.of(request, model);
        save(output, () -> TubePicture.of(TubeView.of(decoded.tube())));
        return new VfdView(decoded, output);
    }

    private Optional<Glass> glass() {
        return Optional.ofNullable(glass).map(name -> Glass.resolve(name, Path.of("")));
    }

    private boolean fiveVolts(Optional<Glass> map) {
        if (volts == null) {
            return map.filter(known -> known.module().volts().orElse(0) >= LEAST_FOR_FIVE_VOLTS)
                    .isPresent();
        }
        if (!volts.matches("(?i)(3|3\\.[03]|5|5\\.0) ?v?")) {
            throw new InputException("--volts takes 3 or 5, not '" + volts + "'. Use 3 for any supply below 5 V.");
        }
        return volts.startsWith("5");
    }

    private static void save(Optional<Path> output, Supplier<BufferedImage> picture) {
        output.ifPresent(file -> UserFiles.write(file, Png.encode(picture.get())));
    }
}
