package spibench.devices.image;

import java.io.IOException;
import java.io.Reader;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.core.Message;

/** The lines of a HEX or S-record file, one at a time and in bounded memory, without blank lines, comments and a heading. */
final class RecordLines {
    static final char CTRL_Z = 0x1A;

    /** The longest record, with room for spaces and a comment. */
    private static final int LONGEST_LINE = 4096;

    /** The start of a record, or a record that follows other text on its line. */
    private static final Pattern RECORD_PART =
            Pattern.compile("^(:\\p{XDigit}{4}|[Ss][0-9]\\p{XDigit}{6})|(:|S[0-3])\\p{XDigit}{10,}$");

    /** The digits of a record with one byte of data, less one that may be damaged. */
    private static final int FEWEST_DIGITS = 10;

    private final String file;
    private final Reader in;
    private final char[] buffer = new char[LONGEST_LINE];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int filled;
    private int number;
    private int lastRecord = 1;
    private boolean afterReturn;
    private boolean inHeading = true;

    RecordLines(String file, Reader in) {
        this.file = file;
        this.in = in;
    }

    /** Without spaces of any kind, byte-order marks and Ctrl-Z at either end. */
    static String trim(CharSequence text) {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        return text.subSequence(start, end).toString();
    }

    /** Null at the end of the file. */
    @Nullable
    String next() throws IOException {
        while (readLine()) {
            String text = trim(line);
            if (!text.isEmpty() && !isComment(text) && (!inHeading || mayBeRecord(text))) {
                inHeading = false;
                lastRecord = number;
                return text;
            }
        }
        if (inHeading) {
            throw error(Message.of("this is not a record, and no record follows it.")
                    .then("Choose the raw format if the file is a binary."));
        }
        return null;
    }

    static boolean isComment(String line) {
        return line.startsWith(";") || line.startsWith("#") || line.startsWith("//");
    }

    /** A damaged first record must not pass for a title, or its data would be left out in silence. */
    private static boolean mayBeRecord(String line) {
        long digits = line.chars().filter(HexFormat::isHexDigit).count();
        return RECORD_PART.matcher(line).find() || (digits >= FEWEST_DIGITS && line.length() - digits <= 2);
    }

    /** The hex digits of a record, from {@code from}, as bytes. */
    byte[] bytesOf(String record, int from) {
        for (int i = from; i < record.length(); i++) {
            if (!HexFormat.isHexDigit(record.charAt(i))) {
                throw damaged(Message.of("character {position} is not a hex digit", i + 1));
            }
        }
        if ((record.length() - from) % 2 != 0) {
            throw damaged(Message.of("the record has an odd number of hex digits"));
        }
        return HexFormat.of().parseHex(record, from, record.length());
    }

    /** Checks that the record's bytes, its last being the checksum, add up to {@code total}. */
    void checkSum(byte[] bytes, int total) {
        byte last = bytes[bytes.length - 1];
        byte expected = (byte) (total - sum(bytes) + last);
        if (expected != last) {
            HexFormat hex = HexFormat.of().withUpperCase();
            throw damaged(Message.of(
                    "the checksum is {found} but should be {expected}",
                    hex.toHexDigits(last),
                    hex.toHexDigits(expected)));
        }
    }

    static int sum(byte[] bytes) {
        int sum = 0;
        for (byte value : bytes) {
            sum += value;
        }
        return sum;
    }

    InputException damaged(Message how) {
        return error(Message.of("{how}. The file is damaged; copy or build it again.", how));
    }

    InputException notARecord(Message finding) {
        return error(finding.then("Remove the line, or choose the raw format if the file is a binary."));
    }

    InputException error(Message message) {
        return InputException.at(file, lastRecord, message);
    }

    private boolean readLine() throws IOException {
        line.setLength(0);
        number++;
        while (position < filled || refill()) {
            char c = buffer[position++];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c != '\r' && c != '\n') {
                line.append(c);
            } else if (!secondHalf) {
                return true;
            }
            if (line.length() > LONGEST_LINE) {
                lastRecord = number;
                throw notARecord(Message.of("this is not a record: it is over {limit} characters long.", LONGEST_LINE));
            }
        }
        return !line.isEmpty();
    }

    private boolean refill() throws IOException {
        position = 0;
        filled = in.read(buffer);
        return filled > 0;
    }

    private static boolean isPadding(char c) {
        return c == CTRL_Z || c == 0 || c == '\uFEFF' || Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
