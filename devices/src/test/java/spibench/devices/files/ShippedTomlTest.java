package spibench.devices.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import spibench.devices.chip.ChipCatalog;

class ShippedTomlTest {
    static List<Path> files() throws IOException, URISyntaxException {
        try (Stream<Path> files =
                Files.walk(Path.of(Objects.requireNonNull(ChipCatalog.class.getResource("font-roms.toml"))
                                .toURI())
                        .getParent())) {
            return files.filter(file -> file.toString().endsWith(".toml")).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void itReadsEachFileAsTheFullParserDoes(Path file) throws IOException {
        String text = Files.readString(file);
        assertThat(plain(ShippedToml.parse(text, "quick"))).isEqualTo(plain(FullToml.parse(text, "full")));
    }

    private static Object plain(Object value) {
        if (value instanceof TomlKeys table) {
            return table.names().stream()
                    .map(key -> List.of(key, table.lineOf(key), plain(Objects.requireNonNull(table.get(key)))))
                    .toList();
        }
        return value instanceof List<?> items
                ? items.stream().map(ShippedTomlTest::plain).toList()
                : value;
    }
}
