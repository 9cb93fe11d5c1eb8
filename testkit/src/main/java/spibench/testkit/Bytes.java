package spibench.testkit;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;

/** Test data. */
public final class Bytes {
    private Bytes() {}

    /** Random bytes that are the same for the same seed. */
    public static byte[] noise(int length, long seed) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return bytes;
    }

    public static byte[] filled(int length, int value) {
        byte[] bytes = new byte[length];
        Arrays.fill(bytes, (byte) value);
        return bytes;
    }

    /** Bytes from hex digits; spaces are for the reader. */
    public static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replaceAll("\\s", ""));
    }

    /** A copy of {@code old} with {@code patch} laid over it. */
    public static byte[] patched(byte[] old, int at, byte[] patch) {
        byte[] bytes = old.clone();
        System.arraycopy(patch, 0, bytes, at, patch.length);
        return bytes;
    }
}
