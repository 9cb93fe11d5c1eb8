package spibench.devices.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class GlassMapperTest {
    private final GlassMapper mapper = new GlassMapper("a \"name\"", LcdModel.GN1622);

    @Test
    void answersRebuildAMapAcrossBreaks() {
        Glass real = Glass.named("dm8ba10");
        GlassMapper session = mapper;
        while (session.current().isPresent()) {
            Element seen = real.elements().get(session.current().orElseThrow());
            if (seen == null) {
                session.nothing();
            } else {
                session.lit(Element.parse(seen.toString()));
            }
            if (session.answered() % 50 == 1) {
                session = GlassMapper.resume(session.draft(), "draft", LcdModel.GN1622);
            }
        }
        Glass made = Glass.parse(session.finished(), "made");
        assertThat(made.elements()).isEqualTo(real.elements());
        assertThat(made.drawing()).isEqualTo(real.drawing());
        assertThat(made.name()).isEqualTo("a \"name\"");
    }

    @Test
    void oneDotMayLightSeveralThings() {
        mapper.lit(Element.parseAll("1B 1c+2 dp, icon 2x"));
        Glass resumed = GlassMapper.resume(mapper.draft(), "m", LcdModel.GN1622).glass();
        assertThat(resumed.elementsAt(new Dot(0, 0)))
                .map(Element::toString)
                .containsExactly("1b", "1c", "2dp", "icon 2x");
    }

    @Test
    void anHt1621sMapKeepsItsBiasAndAsksOnlyAboutItsComLines() {
        GlassMapper small =
                new GlassMapper("m", LcdModule.UNKNOWN.with(LcdModel.HT1621).with(new Bias(2, 3)));
        small.skipLine();
        small.lit(Element.parse("1a"));
        GlassMapper resumed = GlassMapper.resume(small.draft(), "m", module -> module);
        assertThat(resumed.total()).isEqualTo(96);
        assertThat(resumed.current()).contains(new Dot(1, 1));
        assertThat(resumed.glass().module().bias()).contains(new Bias(2, 3));
        assertThatThrownBy(() -> GlassMapper.resume(small.draft(), "m", module -> module.with(Bias.USUAL)))
                .hasMessageContaining("must cover");
    }

    @Test
    void backTakesAnAnswerBack() {
        assertThat(mapper.back()).isFalse();
        mapper.lit(Element.parse("2 A"));
        assertThat(mapper.back()).isTrue();
        mapper.lit(Element.parse("icon Bell"));
        mapper.lit(Element.parse("2."));
        assertThat(mapper.glass().elements())
                .isEqualTo(Map.of(
                        new Dot(0, 0),
                        new Element.Icon("bell"),
                        new Dot(0, 1),
                        new Element.CellSegment(2, Segment.DP)));
    }

    @Test
    void anImpossibleAnswerIsNotRecorded() {
        mapper.lit(Element.parse("1g"));
        assertThatThrownBy(() -> mapper.lit(Element.parse("1g"))).hasMessageContaining("SEG0 COM0 has already lit 1g");
        assertThatThrownBy(() -> mapper.lit(Element.parse("1h"))).hasMessageContaining("No cell has");
        assertThat(mapper.current()).contains(new Dot(0, 1));
    }

    @Test
    void theRestOfALineCanBeSkipped() {
        mapper.nothing();
        assertThat(mapper.restOfLine()).hasSize(7).allMatch(dot -> dot.seg() == 0);
        mapper.skipLine();
        assertThat(mapper.current()).contains(new Dot(1, 0));
        assertThatThrownBy(mapper::finished).hasMessageContaining("Nothing has lit");
    }

    @Test
    void onlyAConsistentDraftIsResumed() {
        mapper.lit(Element.parse("1a"));
        assertThatThrownBy(() -> GlassMapper.resume(mapper.finished(), "m", LcdModel.GN1622))
                .hasMessageContaining("finished");
        assertThatThrownBy(() ->
                        GlassMapper.resume(mapper.draft().replace("mapped = 1", "mapped = 0"), "m", LcdModel.GN1622))
                .hasMessageContaining("must cover");
    }
}
