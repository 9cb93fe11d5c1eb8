package spibench.station.serial;

import java.util.List;
import spibench.core.Message;
import spibench.core.Names;

/** A CRC over the bytes of other fields, in the order in which {@code over} names them. */
public record Checksum(Algorithm algorithm, List<String> over) implements Source {
    /** Named as in Greg Cook's catalogue of CRCs. */
    public enum Algorithm {
        /** CRC-32/ISO-HDLC, as in zlib and Ethernet. */
        CRC32(4),
        CRC16_CCITT_FALSE(2),
        CRC16_MODBUS(2);

        private final int length;

        Algorithm(int length) {
            this.length = length;
        }

        int length() {
            return length;
        }

        long of(byte[] bytes) {
            if (this == CRC32) {
                java.util.zip.CRC32 crc = new java.util.zip.CRC32();
                crc.update(bytes);
                return crc.getValue();
            }
            int crc = 0xFFFF;
            for (byte next : bytes) {
                crc ^= Byte.toUnsignedInt(next) << (this == CRC16_MODBUS ? 0 : Byte.SIZE);
                for (int bit = 0; bit < Byte.SIZE; bit++) {
                    crc = this == CRC16_MODBUS
                            ? (crc >>> 1) ^ ((crc & 1) * 0xA001)
                            : ((crc << 1) ^ ((crc >>> 15) * 0x1021)) & 0xFFFF;
                }
            }
            return crc;
        }
    }

    @Override
    public Message describe() {
        return Message.of("{crc} over {fields}", Names.of(algorithm), Message.join(", ", over));
    }
}
