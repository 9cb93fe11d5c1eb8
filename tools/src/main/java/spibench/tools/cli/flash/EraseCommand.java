package spibench.tools.cli.flash;

import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import spibench.devices.chip.Chip;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.flash.FlashSession;
import spibench.tools.usecase.flash.WriteRequest;

@Command(
        name = "erase",
        description = "Erase the user area, or a range. Bytes outside it are kept.",
        footer = {"  spibench -c gt32l32s0140 flash erase", "  spibench flash erase --offset 0x1800 --length 600"})
final class EraseCommand extends FlashAction {
    @Mixin
    private RangeOptions range;

    @Mixin
    private ChangeOptions change;

    @Override
    Function<FlashSession, Report> prepare(Terminal terminal) {
        WriteRequest request = WriteRequest.eraseAll(range.load(Chip::userArea), change.permissions());
        return session -> new ChangeReport(change.apply(request, session, terminal));
    }
}
