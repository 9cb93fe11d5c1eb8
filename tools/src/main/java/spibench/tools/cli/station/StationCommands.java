package spibench.tools.cli.station;

import picocli.CommandLine.Command;

/** The {@code station} commands. */
@Command(
        name = "station",
        description = "Run a production line and report on its units.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  spibench station run examples/station/recipe.toml -p sim:sockets=8",
            "  spibench station report -p sim"
        },
        subcommands = {RunCommand.class, CheckCommand.class, InitCommand.class, ReportCommand.class})
public final class StationCommands {}
