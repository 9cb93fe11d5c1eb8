package spibench.devices.font.scan.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import spibench.devices.files.Resources;
import spibench.devices.font.Glyph;
import spibench.devices.font.scan.Tables;

class InkProfileTest {
    private static final int PER_LINE = 64;

    @Test
    void theProfileCountsTheDotsOfUnifont() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int first = 0; first <= Character.MAX_VALUE; first += PER_LINE) {
            String letters = IntStream.range(first, first + PER_LINE)
                    .mapToObj(character -> Character.toString(InkProfile.NONE + steps(Tables.UNIFONT.get(character))))
                    .collect(Collectors.joining());
            if (letters.chars().anyMatch(letter -> letter != InkProfile.NONE)) {
                text.append("%04X %s\n".formatted(first, letters));
            }
        }
        Path fresh =
                Files.writeString(Files.createDirectories(Path.of("target")).resolve(InkProfile.RESOURCE), text);

        assertThat(Resources.text(InkProfile.class, InkProfile.RESOURCE).lines())
                .withFailMessage("The profile is out of date. Copy %s over it.", fresh.toAbsolutePath())
                .containsExactlyElementsOf(text.toString().lines().toList());
    }

    private static int steps(@Nullable Glyph glyph) {
        int dots = glyph == null
                ? 0
                : String.join("", glyph.rows()).replace("0", "").length();
        return Math.min('~' - InkProfile.NONE, (dots + InkProfile.DOTS_PER_STEP - 1) / InkProfile.DOTS_PER_STEP);
    }
}
