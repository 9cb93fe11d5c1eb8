package spibench.tools;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Recovers the arguments that Java's launcher spoils. It decodes them in the locale's encoding, so Chinese text
 * becomes U+FFFD under {@code LC_ALL=C}, and question marks on Windows if the code page lacks it.
 */
final class RawArguments {
    private static final char REPLACEMENT = 0xFFFD;

    private RawArguments() {}

    /** The arguments as they were typed, or as given where they cannot be recovered. */
    static List<String> recover(List<String> given) {
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        char spoilt = windows ? '?' : REPLACEMENT;
        if (given.stream().allMatch(argument -> argument.indexOf(spoilt) < 0)) {
            return given;
        }
        try {
            return merge(
                    given, windows ? ofWindows() : split(Files.readAllBytes(Path.of("/proc/self/cmdline"))), spoilt);
        } catch (IOException | LinkageError unavailable) {
            return given;
        }
    }

    /** Replaces the spoilt arguments by the last words of the whole command line, provided that they line up. */
    static List<String> merge(List<String> given, List<String> commandLine, char spoilt) {
        int first = commandLine.size() - given.size();
        List<String> merged = new ArrayList<>();
        for (int i = 0; first >= 0 && i < given.size(); i++) {
            String argument = given.get(i);
            String raw = commandLine.get(first + i);
            boolean lost = argument.indexOf(spoilt) >= 0;
            if (!lost && isAscii(argument) && !argument.equals(raw)) {
                return given;
            }
            merged.add(lost ? raw : argument);
        }
        return first >= 0 ? merged : given;
    }

    /** Words that each end in a zero byte, in UTF-8 or GB18030. */
    static List<String> split(byte[] commandLine) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int end = 0; end < commandLine.length; end++) {
            if (commandLine[end] == 0) {
                byte[] word = Arrays.copyOfRange(commandLine, start, end);
                String text = new String(word, StandardCharsets.UTF_8);
                words.add(text.indexOf(REPLACEMENT) < 0 ? text : new String(word, Charset.forName("GB18030")));
                start = end + 1;
            }
        }
        return words;
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 0x80);
    }

    /** The few bytes that Windows allocates are left to the end of the process. */
    private static List<String> ofWindows() {
        Pointer line = NativeLibrary.getInstance("kernel32")
                .getFunction("GetCommandLineW", Function.ALT_CONVENTION)
                .invokePointer(new Object[0]);
        IntByReference count = new IntByReference();
        Pointer words = NativeLibrary.getInstance("shell32")
                .getFunction("CommandLineToArgvW", Function.ALT_CONVENTION)
                .invokePointer(new Object[] {line, count});
        return words == null ? List.of() : List.of(words.getWideStringArray(0, count.getValue()));
    }
}
