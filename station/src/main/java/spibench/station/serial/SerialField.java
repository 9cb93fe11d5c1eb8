package spibench.station.serial;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import spibench.devices.Range;

/** The bytes of a chip that hold its serial. */
public sealed interface SerialField {
    Range range();

    /** The bytes for a serial that fits. */
    byte[] encode(String serial);

    /** The serial in the field's bytes; empty if they are blank or cannot be one. */
    Optional<String> decode(byte[] bytes);

    /** ASCII, filled up with {@code pad}. */
    record Text(Range range, byte pad) implements SerialField {
        private static final Pattern PRINTABLE = Pattern.compile("[ -~]+");

        public static boolean isPrintable(String text) {
            return PRINTABLE.matcher(text).matches();
        }

        @Override
        public byte[] encode(String serial) {
            byte[] bytes = new byte[range.length()];
            Arrays.fill(bytes, pad);
            ByteBuffer.wrap(bytes).put(serial.getBytes(StandardCharsets.US_ASCII));
            return bytes;
        }

        @Override
        public Optional<String> decode(byte[] bytes) {
            int end = bytes.length;
            while (end > 0 && (bytes[end - 1] == pad || bytes[end - 1] == (byte) 0xFF)) {
                end--;
            }
            return Optional.of(new String(bytes, 0, end, StandardCharsets.ISO_8859_1))
                    .filter(Text::isPrintable);
        }
    }

    /** An unsigned number, recorded in decimal. All ones is erased flash, and so never a serial. */
    record Binary(Range range, ByteOrder order) implements SerialField {
        long largest() {
            return range.length() == Long.BYTES ? Long.MAX_VALUE - 1 : (1L << (range.length() * Byte.SIZE)) - 2;
        }

        @Override
        public byte[] encode(String serial) {
            long value = Long.parseLong(serial);
            byte[] bytes = new byte[range.length()];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (value >> shiftOf(i));
            }
            return bytes;
        }

        @Override
        public Optional<String> decode(byte[] bytes) {
            long value = 0;
            for (int i = 0; i < bytes.length; i++) {
                value |= Byte.toUnsignedLong(bytes[i]) << shiftOf(i);
            }
            return value < 0 || value > largest() ? Optional.empty() : Optional.of(Long.toString(value));
        }

        private int shiftOf(int index) {
            return Byte.SIZE * (order.equals(ByteOrder.LITTLE_ENDIAN) ? index : range.length() - 1 - index);
        }
    }
}
