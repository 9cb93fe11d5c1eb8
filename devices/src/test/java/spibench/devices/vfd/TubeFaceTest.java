package spibench.devices.vfd;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation")
class TubeFaceTest {
    @Test
    void everyIconIsOnTheGlassAndTouchesNothingElse() {
        Area taken = new Area();
        for (int cell = 0; cell < VfdFrame.CELLS; cell++) {
            taken.add(new Area(TubeFace.dot(cell, 0, 0)
                    .shape()
                    .getBounds2D()
                    .createUnion(TubeFace.dot(cell, 4, 6).shape().getBounds2D())));
        }
        Rectangle2D glass = new Rectangle2D.Double(0, 0, TubeFace.WIDTH, TubeFace.HEIGHT);
        for (Icon icon : Icon.values()) {
            Area shape = new Area(TubeFace.icon(icon).shape());
            assertThat(glass.contains(shape.getBounds2D())).as(icon.id()).isTrue();
            Area overlap = new Area(shape);
            overlap.intersect(taken);
            assertThat(overlap.isEmpty()).as(icon.id()).isTrue();
            taken.add(shape);
        }
    }

    @Test
    void aFigureIsAlsoAnSvgPath() {
        assertThat(TubeFace.dot(0, 0, 0).svgPath())
                .isEqualTo("M26.60 8.50L27.28 8.50L27.28 9.33L26.60 9.33L26.60 8.50Z");
    }
}
