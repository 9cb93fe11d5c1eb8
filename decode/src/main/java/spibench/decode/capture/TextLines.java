package spibench.decode.capture;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import spibench.core.InputException;
import spibench.core.Message;

/** A text file's lines, counted so that a fault can be named with its place. */
final class TextLines {
    private static final int LONGEST_LINE = 1 << 20;
    private static final int LONGEST_QUOTE = 40;
    private static final char CTRL_Z = 0x1A;

    private final String file;
    private final Reader reader;
    private final char[] buffer = new char[LONGEST_LINE];
    private int at;
    private int filled;
    private int number;
    private boolean afterReturn;

    TextLines(String file, Reader reader) {
        this.file = file;
        this.reader = reader;
    }

    String file() {
        return file;
    }

    /** The next line that is not blank, without the spaces round it; null at the end. */
    @Nullable
    String next() throws IOException {
        String line;
        do {
            line = nextRaw();
        } while (line != null && line.isBlank());
        return line == null ? null : line.strip();
    }

    /** A fault in the line that was read last. */
    InputException fault(Message what) {
        return InputException.at(file, Math.max(1, number), what.then("Export the capture again."));
    }

    /** A piece of the file that is short and safe enough for a message. */
    static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return start.replaceAll("\\p{Cc}", "?");
    }

    private @Nullable String nextRaw() throws IOException {
        if (afterReturn && (at < filled || refill()) && buffer[at] == '\n') {
            at++;
        }
        int length = 0;
        while ((at + length < filled || refill()) && !endsLine(buffer[at + length])) {
            length++;
        }
        if (at == filled) {
            return null;
        }
        int mark = number++ == 0 && buffer[at] == '\uFEFF' ? 1 : 0;
        String line = new String(buffer, at + mark, length - mark);
        afterReturn = at + length < filled && buffer[at + length] == '\r';
        at = Math.min(filled, at + length + 1);
        return line;
    }

    private static boolean endsLine(char c) {
        return c == '\n' || c == '\r' || c == CTRL_Z;
    }

    /** Moves the unread text to the front and adds to it. False at the end of the file. */
    private boolean refill() throws IOException {
        if (filled - at == buffer.length) {
            number++;
            throw fault(Message.of("the line is longer than a million characters."));
        }
        System.arraycopy(buffer, at, buffer, 0, filled - at);
        filled -= at;
        at = 0;
        int count = reader.read(buffer, filled, buffer.length - filled);
        filled += Math.max(0, count);
        return count > 0;
    }
}
