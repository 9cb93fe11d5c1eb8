package spibench.tools.flash;

import picocli.CommandLine.Command;

/** The {@code flash} commands. */
@Command(
        name = "flash",
        description = "Read, write and check font ROMs and SPI flash.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {})
public final class FlashCommands {}
