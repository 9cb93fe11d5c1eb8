package spibench.tools.station;

import picocli.CommandLine.Command;

/** The {@code station} commands. */
@Command(
        name = "station",
        description = "Run a production line and report on its units.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {RunCommand.class, CheckCommand.class, ReportCommand.class})
public final class StationCommands {}
