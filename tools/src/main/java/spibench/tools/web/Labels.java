package spibench.tools.web;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;

/** The page's own words. Each folder of the page keeps its labels in a file for each language. */
final class Labels {
    static final List<String> LANGUAGES = List.of("en", "zh");

    private static final List<String> FOLDERS =
            List.of("frame", "station", "records", "chip", "fonts", "lcd", "vfd", "test");

    private Labels() {}

    static JsonObject in(String language) {
        JsonObject all = new JsonObject();
        for (String folder : FOLDERS) {
            String text = PageFiles.text(folder + "/" + language + ".json");
            JsonParser.parseString(text).getAsJsonObject().asMap().forEach(all::add);
        }
        return all;
    }
}
