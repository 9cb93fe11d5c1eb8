package spibench.tools.cli.font;

import picocli.CommandLine.Command;

/** The {@code font} commands. */
@Command(
        name = "font",
        description = "Show, check, find and build the glyphs in font ROMs, and write a C driver for them.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {"  spibench -p sim font show 你好", "  spibench font list -c gt32l32s0140"},
        subcommands = {
            ListCommand.class,
            ShowCommand.class,
            RenderCommand.class,
            ExportCommand.class,
            BarcodeCommand.class,
            CheckCommand.class,
            ScanCommand.class,
            BrowseCommand.class,
            BuildCommand.class,
            CodeCommand.class
        })
public final class FontCommands {}
