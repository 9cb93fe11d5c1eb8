package spibench.devices.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.InputException;

class UserFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOlderFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("backup.bin"), "precious");
        assertThatThrownBy(() -> UserFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactly("backup.bin");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "GB18030"})
    void textReadsTheSameHoweverItWasSaved(String charset) throws IOException {
        assertThat(TextFiles.decode("name = \"你好\"\r\n\u001a".getBytes(charset), "a.toml"))
                .isEqualTo("name = \"你好\"\n");
    }
}
