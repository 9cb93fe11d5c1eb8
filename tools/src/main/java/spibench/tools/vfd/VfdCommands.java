package spibench.tools.vfd;

import picocli.CommandLine.Command;

/** The {@code vfd} commands. */
@Command(
        name = "vfd",
        description = "Drive and test a 13-ST-84GINK VFD.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {})
public final class VfdCommands {}
