package spibench.tools;

import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import spibench.tools.cli.decode.DecodeCommand;
import spibench.tools.cli.flash.FlashCommands;
import spibench.tools.cli.font.FontCommands;
import spibench.tools.cli.info.ChipsCommand;
import spibench.tools.cli.info.DoctorCommand;
import spibench.tools.cli.info.ListCommand;
import spibench.tools.cli.info.WiringCommand;
import spibench.tools.cli.lcd.LcdCommands;
import spibench.tools.cli.sim.SimCommands;
import spibench.tools.cli.station.StationCommands;
import spibench.tools.cli.vfd.VfdCommands;
import spibench.tools.serve.ServeCommand;

/** The table of commands. */
@Command(
        name = "spibench",
        description = "Programs font ROMs and SPI flash, and tests segment LCDs and VFDs, through USB bridges.",
        mixinStandardHelpOptions = true,
        versionProvider = RootCommand.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            FlashCommands.class,
            FontCommands.class,
            LcdCommands.class,
            VfdCommands.class,
            StationCommands.class,
            DecodeCommand.class,
            ServeCommand.class,
            ListCommand.class,
            ChipsCommand.class,
            WiringCommand.class,
            DoctorCommand.class,
            SimCommands.class,
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  spibench -p sim -c gt32l32s0140 flash write logo.bin",
            "  spibench flash read backup.bin",
            "  spibench flash write --help",
            "",
            "Exit codes: 0 done, 1 a check failed, 2 bad usage or file, 3 bridge,",
            "4 chip or contact, 5 refused to protect data, 130 interrupted."
        })
final class RootCommand {
    /** The version in the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"spibench " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
