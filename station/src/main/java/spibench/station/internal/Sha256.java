package spibench.station.internal;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import spibench.core.InputException;
import spibench.core.Message;

/** Digests in lower-case hex, as {@code sha256sum} prints them. */
public final class Sha256 {
    private Sha256() {}

    public static String of(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java has SHA-256", impossible);
        }
    }

    /** A digest that a user typed, in either letter case. */
    public static String parse(String text) {
        if (!text.strip().matches("\\p{XDigit}{64}")) {
            throw new InputException(
                    Message.of("'{text}' is not a SHA-256. Give the 64 hex digits that sha256sum prints.", text));
        }
        return text.strip().toLowerCase(Locale.ROOT);
    }

    /** The first eight digits, in capitals. */
    public static String shortened(String digest) {
        return digest.substring(0, 8).toUpperCase(Locale.ROOT);
    }
}
