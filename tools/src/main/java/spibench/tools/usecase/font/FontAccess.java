package spibench.tools.usecase.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.devices.Monitor;
import spibench.devices.Range;
import spibench.devices.chip.Chip;
import spibench.devices.flash.Flash;
import spibench.devices.font.FontDump;
import spibench.devices.font.FontMap;
import spibench.devices.font.FontReader;
import spibench.devices.font.FontSource;
import spibench.devices.font.LinkCheck;
import spibench.tools.usecase.flash.FlashSession;

/** The fonts in a chip or a dump. Each call opens the chip, does its work and closes it again. */
public final class FontAccess {
    private final Origin origin;
    private final Optional<Chip> model;
    private final Optional<FontMap> map;

    private sealed interface Origin {}

    private record InChip(Supplier<FlashSession> session) implements Origin {}

    private record InDump(FontDump dump) implements Origin {}

    /** The model of a dump may be unknown, and a model may have no map. */
    private record Opened(Optional<Chip> chip, Optional<FontMap> map, FontSource source) {
        FontMap requireMap() {
            return map.orElseThrow(() -> chip.map(NoMapException::of).orElseGet(NoMapException::ofUnknownDump));
        }
    }

    private FontAccess(Origin origin, Optional<Chip> model, Optional<FontMap> map) {
        this.origin = origin;
        this.model = model;
        this.map = map.or(() -> model.flatMap(FontMaps::shipped));
    }

    /** The fonts in a chip, with the model and the map that the user named, if any. */
    public static FontAccess ofChip(Supplier<FlashSession> session, Optional<Chip> model, Optional<FontMap> map) {
        return new FontAccess(new InChip(session), model, map);
    }

    /** The fonts in a dump, with the model and the map that the user named, if any. */
    public static FontAccess ofDump(FontDump dump, Optional<Chip> model, Optional<FontMap> map) {
        return new FontAccess(new InDump(dump), model, map);
    }

    /**
     * The map alone. The chip is opened only if it has to be identified.
     *
     * @throws NoMapException if none is known
     */
    public FontMap map() {
        return map.orElseGet(() -> read(Monitor.SILENT, FontReader::map));
    }

    /**
     * Does some work with a reader.
     *
     * @throws NoMapException if no map is known
     */
    public <T> T read(Monitor monitor, Function<FontReader, T> work) {
        if (model.isPresent() && map.isEmpty()) {
            throw NoMapException.of(model.get());
        }
        return open(opened -> work.apply(new FontReader(opened.requireMap(), opened.source(), monitor)));
    }

    /**
     * Reads bytes whose values are known, and compares them. A font ROM needs no map for this.
     *
     * @throws InputException if nothing in the map has a known value
     */
    public LinkResult checkLink() {
        LinkResult result = open(FontAccess::checkLink);
        if (result.steps().isEmpty()) {
            throw new InputException(Message.of(
                            "{map} has neither an ASCII font nor a Unicode table, so nothing in it is known.",
                            result.name())
                    .then("Look at its glyphs."));
        }
        return result;
    }

    private static LinkResult checkLink(Opened opened) {
        Optional<Chip> fontRom = opened.chip().filter(Chip::isFontRom);
        List<LinkCheck.Step> steps = new ArrayList<>();
        fontRom.flatMap(Chip::fingerprint).ifPresent(print -> steps.add(LinkCheck.fingerprint(opened.source(), print)));
        if (fontRom.isPresent() && opened.map().isEmpty()) {
            steps.add(LinkCheck.search(opened.source(), fontRom.get().fontArea()));
        } else {
            steps.addAll(LinkCheck.run(opened.requireMap(), opened.source()));
        }
        return new LinkResult(
                fontRom.map(Chip::name).orElseGet(() -> opened.requireMap().name()), steps);
    }

    private <T> T open(Function<Opened, T> work) {
        if (origin instanceof InDump file) {
            return work.apply(open(file.dump()));
        }
        try (FlashSession session = ((InChip) origin).session().get()) {
            Flash flash = session.flash();
            return work.apply(
                    new Opened(Optional.of(flash.chip()), map.or(() -> FontMaps.shipped(flash.chip())), flash::read));
        }
    }

    private Opened open(FontDump dump) {
        Optional<Chip> chip = model.or(() -> map.isEmpty() ? dump.identify() : Optional.empty());
        Optional<FontMap> fonts = map.or(() -> chip.flatMap(FontMaps::shipped));
        Range area = fonts.map(FontMap::area).or(() -> chip.map(Chip::fontArea)).orElse(new Range(0, 0));
        return new Opened(chip, fonts, dump.source(area));
    }
}
