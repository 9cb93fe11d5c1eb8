package spibench.devices.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import spibench.core.Message;
import spibench.devices.Range;

/** Motorola S-records. The end record is optional, as many tools leave it out; a count record is checked. */
final class SRecords {
    /** The address bytes of S0 to S9; there is no S4. */
    private static final List<Integer> ADDRESS_BYTES = List.of(2, 2, 3, 4, 0, 2, 3, 4, 3, 2);

    private static final int BYTES_PER_LINE = 32;
    private static final int CHECKSUM_TOTAL = 0xFF;

    private SRecords() {}

    /** Returns whether a count or end record follows the last data, which shows that the file is whole. */
    static boolean read(RecordLines lines, ImageAssembler assembler) throws IOException {
        long dataRecords = 0;
        boolean closed = false;
        for (String line = lines.next(); line != null; line = lines.next()) {
            int type = typeOf(line, lines);
            byte[] bytes = lines.bytesOf(line, 2);
            int width = addressBytes(type, bytes.length);
            if (bytes.length < width + 2 || bytes.length - 1 != Byte.toUnsignedInt(bytes[0])) {
                throw lines.damaged(Message.of("the record's length does not match its count byte"));
            }
            lines.checkSum(bytes, CHECKSUM_TOTAL);
            long address = HexFormat.fromHexDigitsToLong(line, 4, 4 + 2 * width);
            if (type >= 1 && type <= 3) {
                assembler.add(address, bytes, 1 + width, bytes.length - width - 2);
                dataRecords++;
            } else if ((type == 5 || type == 6) && address != dataRecords % (1L << (Byte.SIZE * width))) {
                throw lines.damaged(Message.of(
                        "the count record says {stated} data records, but {found} came before it",
                        address,
                        dataRecords));
            } else {
                dataRecords = 0;
            }
            closed = type >= 5;
        }
        return closed;
    }

    static void write(Image image, OutputStream out) throws IOException {
        int type = image.span().end() <= 1 << 16 ? 1 : image.span().end() <= 1 << 24 ? 2 : 3;
        int count = 0;
        writeRecord(out, 0, 0, "spibench".getBytes(StandardCharsets.US_ASCII));
        for (Range range : image.ranges()) {
            for (Range line : range.split(BYTES_PER_LINE)) {
                writeRecord(out, type, line.start(), image.bytes(line));
                count++;
            }
        }
        writeRecord(out, count < 1 << 16 ? 5 : 6, count, new byte[0]);
        writeRecord(out, 10 - type, 0, new byte[0]);
    }

    /** Some tools write a count as wide as their addresses, so a count record's own length decides. */
    private static int addressBytes(int type, int recordLength) {
        int usual = ADDRESS_BYTES.get(type);
        return type == 5 || type == 6 ? Math.max(usual, Math.min(Integer.BYTES, recordLength - 2)) : usual;
    }

    private static int typeOf(String line, RecordLines lines) {
        int type = line.length() < 2 || Character.toUpperCase(line.charAt(0)) != 'S'
                ? -1
                : "0123456789".indexOf(line.charAt(1));
        if (type < 0 || ADDRESS_BYTES.get(type) == 0) {
            throw lines.notARecord(Message.of("this is not an S-record."));
        }
        return type;
    }

    private static void writeRecord(OutputStream out, int type, int address, byte[] data) throws IOException {
        int width = ADDRESS_BYTES.get(type);
        byte[] record = ByteBuffer.allocate(width + data.length + 2)
                .put((byte) (width + data.length + 1))
                .put(ByteBuffer.allocate(Integer.BYTES).putInt(address).array(), Integer.BYTES - width, width)
                .put(data)
                .array();
        record[record.length - 1] = (byte) (CHECKSUM_TOTAL - RecordLines.sum(record));
        out.write(("S" + type + HexFormat.of().withUpperCase().formatHex(record) + "\n")
                .getBytes(StandardCharsets.US_ASCII));
    }
}
