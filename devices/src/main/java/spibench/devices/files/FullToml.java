package spibench.devices.files;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import spibench.core.InputException;
import spibench.core.Message;

/** Parses a user's file, which may hold any TOML and any mistake. */
final class FullToml {
    private FullToml() {}

    static TomlKeys parse(String text, String name) {
        TomlParseResult result = Toml.parse(text);
        if (result.hasErrors()) {
            TomlParseError error = result.errors().get(0);
            throw InputException.at(
                    name,
                    error.position().line(),
                    Message.of("this is not valid TOML: {reason}.", String.valueOf(error.getMessage())));
        }
        return keysOf(result, 1);
    }

    private static TomlKeys keysOf(TomlTable table, int line) {
        TomlKeys keys = new TomlKeys(line);
        for (String key : table.keySet()) {
            // As a list, so that a dot in the key is not read as a separator.
            TomlPosition position = table.inputPositionOf(List.of(key));
            int keyLine = position == null ? line : position.line();
            keys.put(key, plain(Objects.requireNonNull(table.get(List.of(key))), keyLine), keyLine);
        }
        return keys;
    }

    private static Object plain(Object value, int line) {
        if (value instanceof TomlArray array) {
            return IntStream.range(0, array.size())
                    .mapToObj(i -> plain(array.get(i), array.inputPositionOf(i).line()))
                    .toList();
        }
        return value instanceof TomlTable table ? keysOf(table, line) : value;
    }
}
