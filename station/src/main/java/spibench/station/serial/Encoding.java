package spibench.station.serial;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.core.Message;

/** How a field's value is stored in its bytes. */
public sealed interface Encoding {
    /** The number of bytes. */
    int length();

    /** The bytes for a value that {@link #fits}. */
    byte[] encode(String value);

    /** Empty if the bytes are blank or cannot be a value. */
    Optional<String> decode(byte[] bytes);

    boolean fits(String value);

    /** A name for the layout that is the same in every release. */
    String layout();

    /** ASCII, filled up with {@code pad}. */
    record Text(int length, byte pad) implements Encoding {
        private static final Pattern PRINTABLE = Pattern.compile("[ -~]+");

        public static boolean isPrintable(String text) {
            return PRINTABLE.matcher(text).matches();
        }

        @Override
        public byte[] encode(String value) {
            byte[] bytes = new byte[length];
            Arrays.fill(bytes, pad);
            ByteBuffer.wrap(bytes).put(value.getBytes(StandardCharsets.US_ASCII));
            return bytes;
        }

        @Override
        public Optional<String> decode(byte[] bytes) {
            int end = bytes.length;
            while (end > 0 && (bytes[end - 1] == 0 || bytes[end - 1] == (byte) 0xFF)) {
                end--;
            }
            return Optional.of(new String(bytes, 0, end, StandardCharsets.ISO_8859_1))
                    .filter(Text::isPrintable);
        }

        @Override
        public boolean fits(String value) {
            return value.length() <= length && isPrintable(value);
        }

        @Override
        public String layout() {
            return "text " + length + " " + pad;
        }
    }

    /** An unsigned number, recorded in decimal. All ones is erased flash, and so never a value. */
    record Binary(int length, ByteOrder order) implements Encoding {
        long largest() {
            return length == Long.BYTES ? Long.MAX_VALUE - 1 : (1L << (length * Byte.SIZE)) - 2;
        }

        @Override
        public byte[] encode(String value) {
            return bytesOf(Long.parseLong(value), length, order);
        }

        @Override
        public Optional<String> decode(byte[] bytes) {
            long value = numberIn(bytes, order);
            return value < 0 || value > largest() ? Optional.empty() : Optional.of(Long.toString(value));
        }

        @Override
        public boolean fits(String value) {
            return value.matches("[0-9]+") && new BigInteger(value).compareTo(BigInteger.valueOf(largest())) <= 0;
        }

        @Override
        public String layout() {
            return "binary " + length + " " + order;
        }
    }

    /** A checksum, recorded in hex. */
    record Hex(int length, ByteOrder order) implements Encoding {
        String text(long number) {
            return HexFormat.of().withUpperCase().formatHex(bytesOf(number, length, ByteOrder.BIG_ENDIAN));
        }

        @Override
        public byte[] encode(String value) {
            return bytesOf(Long.parseLong(value, 16), length, order);
        }

        @Override
        public Optional<String> decode(byte[] bytes) {
            return Optional.of(text(numberIn(bytes, order)));
        }

        @Override
        public boolean fits(String value) {
            return value.length() == 2 * length && value.matches("\\p{XDigit}+");
        }

        @Override
        public String layout() {
            return "hex " + length + " " + order;
        }
    }

    /** A MAC address in six bytes, recorded as {@code 00:1A:2B:3C:4D:5E}. */
    record Mac(ByteOrder order) implements Encoding {
        static final long LARGEST = (1L << 48) - 2;
        private static final int LENGTH = 6;
        private static final Pattern FORM = Pattern.compile(
                "\\p{XDigit}{2}([:-]?)\\p{XDigit}{2}(\\1\\p{XDigit}{2}){4}|\\p{XDigit}{4}(\\.\\p{XDigit}{4}){2}");

        static boolean isMac(String text) {
            return FORM.matcher(text).matches();
        }

        /** Takes any usual spelling. */
        static long parse(String text) {
            if (!isMac(text)) {
                throw new InputException(
                        Message.of("'{text}' is not a MAC address. Write it as 00:1A:2B:3C:4D:5E.", text));
            }
            return Long.parseLong(text.replaceAll("[:.-]", ""), 16);
        }

        static String text(long number) {
            return HexFormat.ofDelimiter(":").withUpperCase().formatHex(bytesOf(number, LENGTH, ByteOrder.BIG_ENDIAN));
        }

        @Override
        public int length() {
            return LENGTH;
        }

        @Override
        public byte[] encode(String value) {
            return bytesOf(parse(value), LENGTH, order);
        }

        @Override
        public Optional<String> decode(byte[] bytes) {
            long value = numberIn(bytes, order);
            return value == 0 || value > LARGEST ? Optional.empty() : Optional.of(text(value));
        }

        @Override
        public boolean fits(String value) {
            return isMac(value);
        }

        @Override
        public String layout() {
            return "mac " + order;
        }
    }

    private static byte[] bytesOf(long number, int length, ByteOrder order) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) (number >> shiftOf(i, length, order));
        }
        return bytes;
    }

    private static long numberIn(byte[] bytes, ByteOrder order) {
        long number = 0;
        for (int i = 0; i < bytes.length; i++) {
            number |= Byte.toUnsignedLong(bytes[i]) << shiftOf(i, bytes.length, order);
        }
        return number;
    }

    private static int shiftOf(int index, int length, ByteOrder order) {
        return Byte.SIZE * (order.equals(ByteOrder.LITTLE_ENDIAN) ? index : length - 1 - index);
    }
}
