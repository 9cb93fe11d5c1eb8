package spibench.tools.web.lcd;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import spibench.devices.lcd.Dot;
import spibench.devices.lcd.Element;
import spibench.devices.lcd.GlassMapper;
import spibench.devices.lcd.LcdModel;
import spibench.devices.lcd.LcdModule;
import spibench.tools.usecase.lcd.LcdChoice;
import spibench.tools.web.http.Body;

/** One answer in the mapping of a glass. The draft travels with each request, so the server remembers nothing. */
final class MappingStep {
    private final GlassMapper mapper;
    private final Move move;

    /** {@code SHOW} and {@code SHOW_LINE} answer nothing: they light the current dot, or the rest of its SEG line. */
    enum Move {
        SHOW,
        SHOW_LINE,
        LIT,
        NOTHING,
        SKIP_LINE,
        BACK
    }

    /** {@code finished} is the map file as it would be if no further dot lit anything; null until one has. */
    record Outcome(
            LcdModel driver,
            String draft,
            @Nullable String finished,
            @Nullable Dot current,
            int answered,
            int total,
            List<String> elements,
            LcdPicture picture) {}

    MappingStep(Body body, LcdChoice choice) {
        mapper = body.optionalText("draft")
                .map(draft -> GlassMapper.resume(draft, "glass", choice::apply))
                .orElseGet(() -> new GlassMapper("glass", choice.apply(LcdModule.UNKNOWN)));
        move = body.choice("action", Move.class);
        switch (move) {
            case LIT -> mapper.lit(Element.parseAll(body.text("element")));
            case NOTHING -> mapper.nothing();
            case SKIP_LINE -> mapper.skipLine();
            case BACK -> mapper.back();
            case SHOW, SHOW_LINE -> {}
        }
    }

    LcdModule module() {
        return mapper.module();
    }

    Set<Dot> dotsToShow() {
        return move == Move.SHOW_LINE
                ? mapper.restOfLine()
                : mapper.current().map(Set::of).orElse(Set.of());
    }

    Outcome outcome(LcdPicture picture) {
        List<String> elements =
                mapper.glass().dots().keySet().stream().map(Element::toString).toList();
        return new Outcome(
                mapper.module().model(),
                mapper.draft(),
                elements.isEmpty() ? null : mapper.finished(),
                mapper.current().orElse(null),
                mapper.answered(),
                mapper.total(),
                elements,
                picture);
    }
}
