package spibench.tools.cli.font;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.tools.cli.Action;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.usecase.font.FontPictures;

@Command(
        name = "render",
        description = "Draw a text, or a specimen sheet, into a PNG file.",
        footer = {
            "  spibench -p sim font render \"你好, spibench\" --scale 4 -o line.png",
            "  spibench font render --text-file menu.txt --font song-12 --width 128 -o menu.png",
            "  spibench font render --sheet --font hei-24 -o hei-24.png",
            "  spibench font render --sheet -o all-fonts.png"
        })
final class RenderCommand extends Action {

    @Mixin
    private PictureOptions picture;

    @Mixin
    private TextOptions text;

    @Option(
            names = {"--sheet", "--specimen"},
            order = 20,
            description = "Draw every glyph of --font, or without it a line from every font.")
    private boolean sheet;

    @Option(names = "--width", paramLabel = "DOTS", order = 21, description = "Break lines that are wider than this.")
    private int width = Integer.MAX_VALUE;

    @Option(names = "--margin", paramLabel = "DOTS", order = 22, description = "Blank dots around a text. Default: 0.")
    private int margin;

    @Mixin
    private FontOptions source;

    @Override
    protected Report run(Terminal terminal) {
        picture.check(source);
        if (sheet || (text.namesFont() && !text.hasText())) {
            if (text.hasText()) {
                throw new InputException("Give a text or --sheet, not both.");
            }
            return picture.write(
                    source.withReader(global, terminal, reader -> FontPictures.sheet(reader, text.selection())),
                    1,
                    FontPictures.SHEET_MARGIN);
        }
        String wanted = text.text();
        return picture.write(
                source.withReader(
                        global, terminal, reader -> FontPictures.text(reader, text.selection(), wanted, width)),
                1,
                margin);
    }
}
