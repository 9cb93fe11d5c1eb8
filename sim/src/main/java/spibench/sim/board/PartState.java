package spibench.sim.board;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.Properties;
import spibench.core.InputException;

/** The registers and small memories that a part keeps between commands, as a versioned properties file. */
public final class PartState {
    private static final int VERSION = 1;

    private final Properties values = new Properties();
    private final Path file;

    private PartState(Path file) {
        this.file = file;
    }

    /** What the file holds; nothing, as for a part just powered on, if there is no file. */
    public static PartState load(Path file) {
        PartState state = new PartState(file);
        if (Files.exists(file)) {
            try (BufferedReader in = Files.newBufferedReader(file)) {
                state.values.load(in);
            } catch (CharacterCodingException | IllegalArgumentException garbled) {
                throw state.damaged();
            } catch (IOException failure) {
                throw InputException.cannot("read", file, failure);
            }
        }
        if (state.number("version", VERSION) > VERSION) {
            throw new InputException(file + " was written by a later release. Upgrade spibench, or delete the file.");
        }
        return state;
    }

    public void store() {
        put("version", VERSION);
        Path scratch = file.resolveSibling(file.getFileName() + ".part");
        try {
            try (Writer out = Files.newBufferedWriter(scratch)) {
                values.store(out, "A part in spibench's simulator. Deleting this file powers it off and on.");
            }
            Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw InputException.cannot("write", file, failure);
        }
    }

    public void put(String key, long number) {
        values.setProperty(key, Long.toString(number));
    }

    public void put(String key, boolean flag) {
        put(key, flag ? 1 : 0);
    }

    public void put(String key, byte[] bytes) {
        values.setProperty(key, HexFormat.of().formatHex(bytes));
    }

    public long number(String key, long otherwise) {
        try {
            return Long.parseLong(values.getProperty(key, Long.toString(otherwise)));
        } catch (NumberFormatException garbled) {
            throw damaged();
        }
    }

    public boolean flag(String key, boolean otherwise) {
        return number(key, otherwise ? 1 : 0) != 0;
    }

    /** Fills the array if the key is there. */
    public void copyInto(String key, byte[] bytes) {
        String digits = values.getProperty(key);
        if (digits == null) {
            return;
        }
        if (digits.length() != 2 * bytes.length || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw damaged();
        }
        System.arraycopy(HexFormat.of().parseHex(digits), 0, bytes, 0, bytes.length);
    }

    private InputException damaged() {
        return new InputException(
                "The simulator's state in " + file + " is damaged. Delete the file to power the part on afresh.");
    }
}
