package spibench.tools.cli.flash;

import picocli.CommandLine.Command;

/** The {@code flash} commands. */
@Command(
        name = "flash",
        description = "Read, write and check font ROMs and SPI flash.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {"  spibench flash probe", "  spibench flash read backup.bin", "  spibench -p sim flash write logo.bin"
        },
        subcommands = {
            ProbeCommand.class,
            ReadCommand.class,
            WriteCommand.class,
            VerifyCommand.class,
            EraseCommand.class,
            BlankCheckCommand.class,
            ProtectionCommands.Status.class,
            ProtectionCommands.Protect.class,
            ProtectionCommands.Unprotect.class,
            PowerCommands.Sleep.class,
            PowerCommands.Wake.class
        })
public final class FlashCommands {}
