package spibench.tools.cli.flash;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.flash.FlashSession;
import spibench.tools.usecase.flash.WriteRequest;

@Command(
        name = "write",
        description = "Write a file with the least work, keep every other byte, and verify.",
        footer = {
            "  spibench -c gt32l32s0140 flash write logo.bin --offset 0x1000",
            "  spibench flash write firmware.hex --dry-run",
            "  spibench flash write bios.bin --layout board.layout --region boot --unprotect"
        })
final class WriteCommand extends FlashAction {
    @Mixin
    private ImageOptions image;

    @Mixin
    private ChangeOptions change;

    @Option(names = "--verify", hidden = true, description = "A write always verifies.")
    boolean verify;

    @Override
    Optional<Path> fileToWrite() {
        return Optional.of(image.file()).filter(file -> file.getFileName() != null);
    }

    @Override
    Function<FlashSession, Report> prepare(Terminal terminal) {
        ImageOptions.Loaded loaded = image.load(terminal);
        WriteRequest request = new WriteRequest(
                flash -> loaded.placement().apply(flash.chip()),
                change.permissions(),
                fileToWrite().filter(file -> image.isAsItStands()));
        return session ->
                new ChangeReport(change.apply(request, session, terminal).withFormat(loaded.format()));
    }
}
