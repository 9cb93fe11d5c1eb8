package spibench.decode.capture;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.files.TextFiles;

/** Tells a capture's format and encoding from its first bytes. Text is streamed, since it can be gigabytes long. */
final class CaptureFile {
    private static final int HEAD = 4096;
    private static final int BUFFER = 1 << 16;
    private static final Pattern VCD = Pattern.compile("(?m)^\\W?\\s*\\$(date|version|comment|timescale|scope|var)\\s");

    /** Some GB18030 words, such as that for chip select, are valid UTF-8 for rare Latin letters. */
    private static final Pattern NOT_UTF_8 = Pattern.compile("[\\uFFFD\\u0180-\\u036F]");

    private CaptureFile() {}

    static Capture read(Path file, OptionalDouble rate, int mostEdges) {
        Recorder recorder = new Recorder(file.toString(), rate, mostEdges);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER)) {
            in.mark(HEAD);
            byte[] head = in.readNBytes(HEAD);
            in.reset();
            if (new String(head, StandardCharsets.ISO_8859_1).startsWith("PK\u0003\u0004")) {
                return SigrokSession.read(file, recorder);
            }
            Charset charset = charsetOf(head);
            String start = new String(head, charset);
            if (start.indexOf('\0') >= 0) {
                throw unknownFormat(file.toString());
            }
            TextLines lines = new TextLines(file.toString(), new BufferedReader(new InputStreamReader(in, charset)));
            return VCD.matcher(start).find()
                    ? new VcdReader(lines, recorder).read()
                    : new CsvReader(lines, recorder).read();
        } catch (IOException failure) {
            throw InputException.cannot("read", file, failure);
        }
    }

    static InputException unknownFormat(String file) {
        return new InputException(Message.of("{file} is not a sigrok session, a VCD or a CSV file of samples.", file)
                .then("In the analyser's program, export the raw data as VCD or CSV."));
    }

    /** Only names and comments can be other than ASCII. A Chinese Windows saves those in GB18030. */
    private static Charset charsetOf(byte[] head) {
        return TextFiles.wideCharset(head).orElseGet(() -> {
            String text = new String(head, StandardCharsets.UTF_8);
            Matcher fault = NOT_UTF_8.matcher(text);
            boolean utf8 = !fault.find() || (head.length == HEAD && fault.end() == text.length());
            return utf8 ? StandardCharsets.UTF_8 : Charset.forName("GB18030");
        });
    }
}
