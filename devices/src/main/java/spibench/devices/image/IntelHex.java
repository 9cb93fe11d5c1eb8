package spibench.devices.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import spibench.core.Message;
import spibench.devices.Range;

/** Intel's Hexadecimal Object File Format, revision A. */
final class IntelHex {
    private static final int DATA = 0;
    private static final int END = 1;
    private static final int SEGMENT_BASE = 2;
    private static final int SEGMENT_START = 3;
    private static final int LINEAR_BASE = 4;
    private static final int LINEAR_START = 5;
    private static final int HEADER = 4;
    private static final int SEGMENT = 0x10000;
    private static final int BYTES_PER_LINE = 32;

    private final RecordLines lines;
    private final ImageAssembler assembler;
    private long base;
    private boolean segmented;
    private boolean ended;

    private IntelHex(RecordLines lines, ImageAssembler assembler) {
        this.lines = lines;
        this.assembler = assembler;
    }

    static void read(RecordLines lines, ImageAssembler assembler) throws IOException {
        IntelHex reader = new IntelHex(lines, assembler);
        for (String line = lines.next(); line != null; line = lines.next()) {
            reader.take(line);
        }
        if (!reader.ended) {
            throw lines.damaged(Message.of("the end record, :00000001FF, is missing after this line"));
        }
    }

    static void write(Image image, OutputStream out) throws IOException {
        int segment = 0;
        for (Range range : image.ranges()) {
            for (Range line : range.split(BYTES_PER_LINE)) {
                if (line.start() / SEGMENT != segment) {
                    segment = line.start() / SEGMENT;
                    writeRecord(
                            out,
                            LINEAR_BASE,
                            0,
                            ByteBuffer.allocate(2).putShort((short) segment).array());
                }
                writeRecord(out, DATA, line.start(), image.bytes(line));
            }
        }
        writeRecord(out, END, 0, new byte[0]);
    }

    private void take(String line) {
        if (line.charAt(0) != ':') {
            throw lines.notARecord(Message.of("this is not an Intel HEX record."));
        }
        byte[] bytes = lines.bytesOf(line, 1);
        int length = bytes.length - HEADER - 1;
        if (length < 0 || length != Byte.toUnsignedInt(bytes[0])) {
            throw lines.damaged(Message.of("the record's length does not match its count byte"));
        }
        lines.checkSum(bytes, 0);
        ByteBuffer record = ByteBuffer.wrap(bytes);
        int type = Byte.toUnsignedInt(bytes[3]);
        if (ended && type == DATA) {
            throw lines.error(
                    Message.of("data follows the end record. If two files were joined, remove the first end record."));
        }
        switch (type) {
            case DATA -> addData(Short.toUnsignedInt(record.getShort(1)), bytes, length);
            case END -> {
                expectLength(type, length, 0);
                ended = true;
            }
            case SEGMENT_BASE, LINEAR_BASE -> {
                expectLength(type, length, 2);
                segmented = type == SEGMENT_BASE;
                base = Short.toUnsignedLong(record.getShort(HEADER)) << (segmented ? 4 : 16);
            }
            case SEGMENT_START, LINEAR_START -> expectLength(type, length, 4);
            default -> throw lines.damaged(Message.of("there is no record type {type}", type));
        }
    }

    /** Under a segment base the offset wraps at 64 KiB; under a linear base it carries. */
    private void addData(int offset, byte[] bytes, int length) {
        int beforeWrap = segmented ? Math.min(length, SEGMENT - offset) : length;
        assembler.add(base + offset, bytes, HEADER, beforeWrap);
        assembler.add(base, bytes, HEADER + beforeWrap, length - beforeWrap);
    }

    private void expectLength(int type, int length, int expected) {
        if (length != expected) {
            throw lines.damaged(
                    Message.of("a record of type {type} holds {expected} bytes, not {length}", type, expected, length));
        }
    }

    private static void writeRecord(OutputStream out, int type, int offset, byte[] data) throws IOException {
        byte[] record = ByteBuffer.allocate(HEADER + data.length + 1)
                .put((byte) data.length)
                .putShort((short) offset)
                .put((byte) type)
                .put(data)
                .array();
        record[record.length - 1] = (byte) -RecordLines.sum(record);
        out.write((":" + HexFormat.of().withUpperCase().formatHex(record) + "\n").getBytes(StandardCharsets.US_ASCII));
    }
}
