package spibench.tools.usecase.font;

import com.google.gson.annotations.SerializedName;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import spibench.devices.font.Glyph;
import spibench.devices.font.StoredGlyph;

/** A glyph as the JSON of {@code font show} and of the web page gives it. */
public record GlyphEntry(
        @SerializedName("char") @Nullable String character,
        String font,
        int slot,
        int address,
        int width,
        int height,
        List<String> rows,
        String bytes) {
    public static GlyphEntry of(StoredGlyph stored) {
        Glyph glyph = stored.glyph();
        String character = stored.codePoint().isPresent()
                ? Character.toString(stored.codePoint().getAsInt())
                : null;
        return new GlyphEntry(
                character,
                stored.font().name(),
                stored.slot(),
                stored.address(),
                glyph.width(),
                glyph.height(),
                glyph.rows(),
                HexFormat.of().formatHex(stored.bytes()));
    }
}
