package spibench.tools.cli.font;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.core.Numbers;
import spibench.devices.files.TextFiles;
import spibench.devices.font.Lookup;
import spibench.tools.usecase.font.FontSelection;

/** The options that give a text and the fonts to set it in. */
final class TextOptions {
    private static final int LARGEST_TEXT = 4 * Numbers.MIB;

    @Parameters(paramLabel = "TEXT", arity = "0..*", description = "The text. Several words are joined by spaces.")
    private List<String> words = new ArrayList<>();

    @Option(
            names = {"--text-file", "--file"},
            paramLabel = "FILE",
            order = 10,
            description = "Take the text from a file in UTF-8, UTF-16 or GB18030.")
    private @Nullable Path file;

    @Option(
            names = "--font",
            paramLabel = "NAME",
            order = 11,
            description = "A name from 'font list'. Default: the Chinese font nearest to 16 dots.")
    private @Nullable String font;

    @Option(
            names = "--ascii-font",
            paramLabel = "NAME",
            order = 12,
            description = "The font for ASCII among Chinese text. Default: one of the same height.")
    private @Nullable String asciiFont;

    @Option(
            names = "--via",
            paramLabel = "CODE",
            order = 13,
            description =
                    "Find Chinese characters by unicode (the chip's table; the default), gb (no table) or big5 (the chip's table).")
    private Lookup lookup = Lookup.UNICODE;

    static String read(Path file) {
        return TextFiles.read(file, LARGEST_TEXT);
    }

    boolean hasText() {
        return file != null || !words.isEmpty();
    }

    boolean namesFont() {
        return font != null;
    }

    /** The text, which is read and checked before any chip is opened. */
    String text() {
        if (file != null && !words.isEmpty()) {
            throw new InputException("Give the text or --text-file, not both.");
        }
        String text = file != null ? read(file) : String.join(" ", words);
        if (text.lines().allMatch(String::isEmpty)) {
            throw new InputException("There is no text. Give it after the command, or in a file with --text-file.");
        }
        return file == null ? checked(text, "--text-file") : text;
    }

    /** Refuses an argument that the terminal's encoding has damaged. */
    static String checked(String argument, String fileOption) {
        if (argument.indexOf(0xFFFD) >= 0) {
            throw new InputException(
                    "The text did not survive this terminal's encoding. Put it in a file and use " + fileOption + ".");
        }
        return argument;
    }

    FontSelection selection() {
        return new FontSelection(Optional.ofNullable(font), Optional.ofNullable(asciiFont), lookup);
    }
}
