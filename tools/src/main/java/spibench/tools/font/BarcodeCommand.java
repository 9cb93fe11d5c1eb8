package spibench.tools.font;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import spibench.core.Numbers;
import spibench.devices.font.FontTable;
import spibench.devices.font.Glyph;
import spibench.devices.font.internal.barcode.Barcode;
import spibench.devices.font.internal.barcode.CodeSet;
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

    @Parameters(index = "0", paramLabel = "KIND", description = "ean13 or code128.")
    private Kind kind;

    @Parameters(index = "1", paramLabel = "TEXT", description = "12 or 13 digits for ean13; ASCII for code128.")
    private String text;

    @Mixin
    private PictureOptions picture;

    @Option(
            names = "--code-set",
            paramLabel = "SET",
            order = 10,
            description = "For code128: a, b (the default), or c for pairs of digits.")
    private CodeSet codeSet = CodeSet.B;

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
        Barcode barcode = kind == Kind.EAN13 ? Barcode.ean13(text) : Barcode.code128(text, codeSet);
        source.checkOutput(picture.output());
        if (standard) {
            return write(barcode, barcode.draw(), List.of());
        }
        return source.withReader(global, terminal, reader -> {
            FontTable table = barcode.tableIn(reader.map());
            return write(
                    barcode,
                    barcode.draw(reader),
                    barcode.slots().stream()
                            .map(slot -> table.record(slot).start())
                            .toList());
        });
    }

    private Report write(Barcode barcode, Glyph bars, List<Integer> addresses) {
        PictureOptions.Written written = picture.write(bars, USUAL_SCALE, Barcode.QUIET_ZONE);
        return new Drawn(written.file(), barcode.text(), barcode.slots(), addresses);
    }

    private record Drawn(Path file, String text, List<Integer> slots, List<Integer> addresses) implements Report {
        @Override
        public void print(PrintWriter out) {
            out.println("Wrote " + file + ", which reads " + Table.printable(text) + ".");
            if (!addresses.isEmpty()) {
                out.println(
                        "Pieces: " + addresses.stream().map(Numbers::address).collect(Collectors.joining(" ")));
            }
        }
    }
}
