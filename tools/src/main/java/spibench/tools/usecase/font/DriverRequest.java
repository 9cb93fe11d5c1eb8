package spibench.tools.usecase.font;

import java.util.List;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.font.FontChoice;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontTable;
import spibench.devices.font.code.CDriver;

/**
 * The C driver that a user asked for.
 *
 * @param fonts the names of its fonts; none for all of the map's
 * @param name the name of its files, and the start of its functions' names
 */
public record DriverRequest(List<String> fonts, String name) {
    /** Warns if the driver cannot show ASCII although the map could. */
    public CDriver driver(FontMap map, Monitor monitor) {
        List<FontTable> chosen =
                fonts.isEmpty() ? map.fonts() : fonts.stream().map(map::font).toList();
        CDriver driver = CDriver.of(map, chosen, name);
        if (chosen.stream()
                .allMatch(font ->
                        font.index().isChinese() && font.index().slotOf('A').isEmpty())) {
            FontChoice.of(map, chosen.get(0)).fonts().stream()
                    .skip(1)
                    .findFirst()
                    .ifPresent(ascii -> monitor.warn(Message.of("This driver has no ASCII letters or digits.")
                            .then("To have them, add the font {font}.", ascii.name())));
        }
        return driver;
    }
}
