package spibench.tools.cli.font;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.InputException;
import spibench.core.Names;
import spibench.core.Numbers;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.output.Barcode;
import spibench.devices.font.output.Barcode.CodeSet;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Table;
import spibench.tools.cli.Terminal;

@Command(
        name = "barcode",
        description = "Put a barcode together from the chip's pieces, with its check digit, into a PNG file.",
        footer = {
            "  spibench -p sim font barcode ean13 690123456789 -o ean.png",
            "  spibench font barcode code128 SN000042 -o serial.png",
            "  spibench font barcode code128 20240131 --code-set c --standard -o date.png"
        })
final class BarcodeCommand extends Action {
    private static final int USUAL_SCALE = 3;

    @Parameters(
            arity = "1..2",
            paramLabel = "[KIND] TEXT",
            hideParamSyntax = true,
            description = "ean13 and 12 or 13 digits, or code128 and ASCII. Without a kind, the text decides.")
    private List<String> words;

    @Option(
            names = {"--font", "--type"},
            paramLabel = "KIND",
            order = 9,
            description = "Another way to give the kind.")
    private @Nullable Kind named;

    @Mixin
    private PictureOptions picture;

    @Option(
            names = "--code-set",
            paramLabel = "SET",
            order = 10,
            description = "For code128: a, b (the default), or c for pairs of digits.")
    private @Nullable CodeSet codeSet;

    @Option(names = "--standard", order = 11, description = "Draw the standard's bars, without a chip.")
    private boolean standard;

    @Mixin
    private FontOptions source;

    private enum Kind {
        EAN13,
        CODE128
    }

    @Override
    protected Report run(Terminal terminal) {
        String text = words.get(words.size() - 1);
        Kind kind = kind(text);
        Barcode barcode = kind == Kind.EAN13
                ? Barcode.ean13(text)
                : Barcode.code128(text, Objects.requireNonNullElse(codeSet, CodeSet.B));
        picture.check(source);
        if (standard) {
            return write(kind, barcode, barcode.draw(), List.of());
        }
        return source.withReader(global, terminal, reader -> {
            FontTable table = barcode.tableIn(reader.map());
            return write(
                    kind,
                    barcode,
                    barcode.draw(reader),
                    barcode.slots().stream()
                            .map(slot -> table.record(slot).start())
                            .toList());
        });
    }

    private Kind kind(String text) {
        if (named != null) {
            if (words.size() > 1) {
                throw new InputException("Give the kind once, and put a text with spaces in quotes.");
            }
            return named;
        }
        if (words.size() > 1) {
            return Names.parse(Kind.class, "kind of barcode", words.get(0).replace("-", ""));
        }
        if (text.matches("(?i)ean-?13|code-?128")) {
            throw new InputException("The barcode has no text. Give it after " + text + ".");
        }
        return codeSet == null && text.matches("[0-9]{12,13}") ? Kind.EAN13 : Kind.CODE128;
    }

    private Report write(Kind kind, Barcode barcode, Glyph bars, List<Integer> addresses) {
        PictureOptions.Written written = picture.write(bars, USUAL_SCALE, Barcode.QUIET_ZONE);
        return new Drawn(written.file(), kind, barcode.text(), barcode.slots(), addresses);
    }

    private record Drawn(Path file, Kind kind, String text, List<Integer> slots, List<Integer> addresses)
            implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println("Wrote " + file + ", which reads " + Table.printable(text) + " in " + Names.of(kind) + ".");
            if (!addresses.isEmpty()) {
                out.println(
                        "Pieces: " + addresses.stream().map(Numbers::address).collect(Collectors.joining(" ")));
            }
        }
    }
}
