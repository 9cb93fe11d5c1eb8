package spibench.tools.web.lcd;

import java.util.List;
import org.jspecify.annotations.Nullable;
import spibench.devices.lcd.Bias;
import spibench.devices.lcd.Field;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.GlassDrawing;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.LcdModule;

/**
 * What the page needs to know of a glass map.
 *
 * @param driver null if the map does not name it
 * @param bias null unless the driver is an HT1621
 * @param lacking the lines that the module has no pins for
 */
record GlassFacts(
        String name,
        GlassDrawing drawing,
        @Nullable LcdModel driver,
        @Nullable String bias,
        @Nullable Integer coms,
        List<String> lacking,
        @Nullable Double volts,
        List<String> icons,
        List<Field> fields) {
    static GlassFacts of(Glass glass) {
        LcdModule module = glass.module();
        return new GlassFacts(
                glass.name(),
                glass.drawing(),
                module.driver().orElse(null),
                module.bias().map(Bias::fraction).orElse(null),
                module.bias().map(Bias::coms).orElse(null),
                module.lacking().stream().sorted().toList(),
                module.volts().isPresent() ? module.volts().getAsDouble() : null,
                glass.icons(),
                glass.fields());
    }
}
