package spibench.tools.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.core.Numbers;

/** The secret that admits a request. It is kept in the state folder, so that an open page outlives a restart. */
public final class Token {
    private static final int BYTES = 24;
    private static final int DIGITS = 2 * BYTES;
    private static final String FILE = "web-token";

    private final String text;

    private Token(String text) {
        this.text = text;
    }

    public static Token random() {
        byte[] bytes = new byte[BYTES];
        new SecureRandom().nextBytes(bytes);
        return new Token(HexFormat.of().formatHex(bytes));
    }

    /** Empty if the folder holds none, or a damaged one. */
    public static Optional<Token> storedIn(Path home) {
        Path file = home.resolve(FILE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            String text = new String(in.readNBytes(Numbers.KIB), StandardCharsets.US_ASCII).strip();
            return text.matches("[0-9a-f]{" + DIGITS + "}") ? Optional.of(new Token(text)) : Optional.empty();
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
    }

    /** The file is its owner's alone from its first byte on. */
    public void storeIn(Path home) {
        Path file = home.resolve(FILE);
        try {
            Files.createDirectories(home);
            // A temporary file is created without access for others.
            Path scratch = Files.writeString(Files.createTempFile(home, FILE, ".part"), text + "\n");
            Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw InputException.cannot("write", file, failure);
        }
    }

    /** Takes the same time wherever the first difference lies. */
    boolean admits(@Nullable String authorization) {
        return authorization != null
                && MessageDigest.isEqual(
                        ("Bearer " + text).getBytes(StandardCharsets.UTF_8),
                        authorization.getBytes(StandardCharsets.UTF_8));
    }

    public String reveal() {
        return text;
    }
}
