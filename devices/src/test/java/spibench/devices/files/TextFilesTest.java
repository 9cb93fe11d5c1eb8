package spibench.devices.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import spibench.core.InputException;

class TextFilesTest {
    private static String decode(String text, String encoding) {
        return TextFiles.decode(text.getBytes(Charset.forName(encoding)), "list.txt");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, 25°C",
        "windows-1252, °±",
        "windows-1252, Größe",
        "windows-1252, Müller",
        "windows-1252, AÇÃO",
        "windows-1252, ÀÁÂÃÄÅ",
        "windows-1252, ÄÖÜäöü",
        "windows-1252, 10 µF 25°",
        "windows-1252, café",
        "windows-1251, Привет",
        "Big5, 溫度與濕度設定，請按下一步",
        "Shift_JIS, 温度の設定",
        "GBK, 模式",
        "GBK, 状态"
    })
    void anAmbiguousFileIsRefusedUntilItsEncodingIsStated(String encoding, String text) {
        assertThatThrownBy(() -> decode(text, encoding))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("list.txt, line 1", "its encoding");
        assertThat(TextFiles.withEncoding(TextFiles.encoding(encoding), () -> decode(text, encoding)))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, 温度",
        "GBK, 中文",
        "GBK, 25℃",
        "GBK, LCD测试",
        "GBK, LCD屏",
        "GBK, 溫度與濕度設定，請按下一步",
        "UTF-8, 25°C",
        "UTF-8, да",
        "UTF-8, °Ωµ",
        "UTF-8, żółć",
        "UTF-16LE, 温度和湿度，设定"
    })
    void aClearFileNeedsNoEncoding(String encoding, String text) {
        assertThat(decode(text, encoding)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, 25°C", "windows-1252, café", "windows-1251, Привет", "Big5, 溫度設定", "GBK, 模式"})
    void aCommentInSettingsMayBeInAnyEncoding(String encoding, String comment) {
        TomlSection file = settings("# it's " + comment + "\r\nname = \"a#b\" # " + comment + "\r\n", encoding);
        assertThat(file.text("name")).isEqualTo("a#b");
    }

    @ParameterizedTest
    @CsvSource({"GBK, A型", "GBK, 鑫", "GBK, 測試", "GB18030, 㐀", "UTF-8, ɪ", "UTF-16LE, 25°C"})
    void aValueInSettingsMayBeRareChinese(String encoding, String value) {
        assertThat(settings("name = '" + value + "'", encoding).text("name")).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'25°C'",
                "\"#25°C\"",
                "\"\\\"#25°C\"",
                "\"\"\"a\"#25°C\"\"\"",
                "'''a'#25°C'''",
                "'Größe'",
                "'ação'"
            })
    void aWesternValueInSettingsIsRefusedAtItsLine(String value) {
        String text = "# 25°C\nname = " + value;
        assertThatThrownBy(() -> settings(text, "windows-1252"))
                .hasMessageContaining("line 2: the encoding is ambiguous");
        assertThat(TextFiles.withEncoding(TextFiles.encoding("cp1252"), () -> settings(text, "windows-1252"))
                        .text("name"))
                .isEqualTo(settings(text, "UTF-8").text("name"));
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS, 温度センサー", "windows-1251, Привет", "Big5, 溫度與濕度設定，請按下一步"})
    void aValueInAnotherScriptIsNotTakenForChinese(String encoding, String value) {
        assertThatThrownBy(() -> settings("name = '" + value + "'", encoding)).hasMessageContaining("its encoding");
    }

    private static TomlSection settings(String text, String encoding) {
        return TomlSection.parse(
                TextFiles.decodeSettings(text.getBytes(Charset.forName(encoding)), "a.toml"), "a.toml");
    }

    @Test
    void theRefusalShowsBothReadingsAtTheirLine() {
        assertThatThrownBy(() -> decode("a\r\n25°C\r\n", "windows-1252"))
                .hasMessageContaining(
                        "line 2: the encoding is ambiguous. This reads \"25°C\" in windows-1252, but \"25癈\" in GBK.");
    }

    @Test
    void aStatedEncodingLeavesUtf8AloneAndEndsWithItsWork() {
        assertThat(TextFiles.withEncoding(TextFiles.encoding("cp1252"), () -> decode("25°C 温度", "UTF-8")))
                .isEqualTo("25°C 温度");
        assertThatThrownBy(() -> decode("25°C", "windows-1252")).hasMessageContaining("ambiguous");
        assertThatThrownBy(() -> TextFiles.encoding("klingon?")).hasMessageContaining("not a known encoding");
    }
}
