package spibench.tools.cli.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.Element;
import spibench.devices.lcd.Glass;
import spibench.devices.lcd.GlassPattern;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.Segment;
import spibench.sim.lcd.LcdChip;
import spibench.tools.usecase.lcd.LcdSession;
import spibench.tools.usecase.lcd.SimulatedLcd;

/** Draws a display in the characters of a terminal. */
public final class GlassArt {
    private static final int ROWS = 5;
    private static final int PITCH = 7;
    private static final int CELLS_PER_LINE = 10;

    private record Stroke(int row, int column, String text) {}

    private GlassArt() {}

    /** The simulated display in whole lines of text; nothing with real hardware. */
    public static String simulated(LcdSession session) {
        return session.simulated()
                .map(chip -> of(chip, session.setup().glass()))
                .orElse("");
    }

    /** A simulated chip's glass, with a line for each setting that cannot be drawn. */
    public static String of(LcdChip chip, Optional<Glass> glass) {
        return of(SimulatedLcd.seen(chip, glass))
                + (chip.isOn()
                        ? ""
                        : chip.lacksBias()
                                ? "The display is off: it has not been sent a bias.\n"
                                : "The display is off.\n")
                + (chip.toneHertz() == 0 ? "" : "The buzzer sounds at " + chip.toneHertz() + " Hz.\n");
    }

    /** The glass in whole lines of text, or a grid of SEG and COM lines if it has no map. */
    public static String of(GlassPattern pattern) {
        return pattern.glass()
                .map(glass -> glass(glass, pattern.dark()::contains))
                .orElseGet(() -> grid(pattern.model(), pattern.dark()::contains));
    }

    /** The cells in a frame, and the icons that are on by name. */
    private static String glass(Glass glass, Predicate<Dot> dark) {
        int width = PITCH * Math.min(CELLS_PER_LINE, glass.cellCount());
        int height = ROWS * ((glass.cellCount() + CELLS_PER_LINE - 1) / CELLS_PER_LINE);
        List<StringBuilder> lines = Stream.generate(() -> new StringBuilder(" ".repeat(width)))
                .limit(height)
                .toList();
        List<String> icons = new ArrayList<>();
        glass.dots().forEach((element, dot) -> {
            if (dark.test(dot) && element instanceof Element.CellSegment part) {
                draw(part, lines);
            } else if (dark.test(dot) && element instanceof Element.Icon icon) {
                icons.add(icon.name());
            }
        });
        List<String> rows = lines.stream().map(line -> " " + line).toList();
        return (rows.isEmpty() ? "" : String.join("\n", Bezel.around(rows)) + "\n")
                + (glass.icons().isEmpty()
                        ? ""
                        : "Icons: " + (icons.isEmpty() ? "none" : String.join(", ", icons)) + "\n");
    }

    /** For unknown glass: a column for each SEG line and a row for each COM. */
    private static String grid(LcdModel model, Predicate<Dot> dark) {
        StringBuilder heading = new StringBuilder("SEG  ");
        for (int seg = 0; seg < model.segs(); seg += 4) {
            heading.append("%-8s".formatted(seg));
        }
        StringBuilder text = new StringBuilder(heading.toString().stripTrailing()).append('\n');
        for (int com = 0; com < model.coms(); com++) {
            text.append("COM").append(com);
            for (int seg = 0; seg < model.segs(); seg++) {
                text.append(dark.test(new Dot(seg, com)) ? " ■" : " ·");
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static void draw(Element.CellSegment part, List<StringBuilder> lines) {
        int top = (part.cell() - 1) / CELLS_PER_LINE * ROWS;
        int left = (part.cell() - 1) % CELLS_PER_LINE * PITCH;
        for (Stroke stroke : strokes(part.segment())) {
            int start = left + stroke.column();
            lines.get(top + stroke.row()).replace(start, start + stroke.text().length(), stroke.text());
        }
    }

    private static List<Stroke> strokes(Segment segment) {
        return switch (segment) {
            case A -> at(0, 1, "━━━");
            case A1 -> at(0, 1, "━━");
            case A2 -> at(0, 2, "━━");
            case F -> at(1, 0, "┃");
            case H -> at(1, 1, "╲");
            case I -> at(1, 2, "┃");
            case J -> at(1, 3, "╱");
            case B -> at(1, 4, "┃");
            case G -> at(2, 1, "━━━");
            case G1 -> at(2, 1, "━━");
            case G2 -> at(2, 2, "━━");
            case E -> at(3, 0, "┃");
            case K -> at(3, 1, "╱");
            case L -> at(3, 2, "┃");
            case M -> at(3, 3, "╲");
            case C -> at(3, 4, "┃");
            case D -> at(4, 1, "━━━");
            case D1 -> at(4, 1, "━━");
            case D2 -> at(4, 2, "━━");
            case TL -> at(0, 0, "▪");
            case TR -> at(0, 4, "▪");
            case ML -> at(2, 0, "▪");
            case MR -> at(2, 4, "▪");
            case BL -> at(4, 0, "▪");
            case BR -> at(4, 4, "▪");
            case DP -> at(4, 5, "•");
            case COLON -> List.of(new Stroke(1, 5, "•"), new Stroke(3, 5, "•"));
        };
    }

    private static List<Stroke> at(int row, int column, String text) {
        return List.of(new Stroke(row, column, text));
    }
}
