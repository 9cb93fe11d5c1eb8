package spibench.tools.cli.flash;

import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.core.Numbers;
import spibench.devices.flash.Flash;
import spibench.devices.image.Image;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.flash.FlashSession;

@Command(
        name = "verify",
        description = "Compare the chip with a file, placed as by write.",
        footer = {"  spibench flash verify firmware.hex", "  spibench flash verify logo.bin --offset 0x1000 --json"})
final class VerifyCommand extends FlashAction {
    @Mixin
    private ImageOptions image;

    @Override
    Function<FlashSession, Report> prepare(Terminal terminal) {
        ImageOptions.Loaded loaded = image.load(terminal);
        return session -> {
            Flash flash = session.flash();
            Image expected = loaded.placement().apply(flash.chip());
            flash.verify(expected);
            return RangeReport.of(
                            flash,
                            expected.ranges(),
                            "The " + flash.chip() + " holds " + image.file() + ": " + Numbers.size(expected.size())
                                    + " at " + expected.span() + ".")
                    .withFile(loaded.format(), expected);
        };
    }
}
