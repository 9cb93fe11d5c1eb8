package spibench.tools.web.bench;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.awt.image.BufferedImage;
import java.util.List;
import spibench.devices.bench.Picture;
import spibench.devices.font.output.Png;
import spibench.devices.lcd.GlassPattern;
import spibench.devices.vfd.TestPattern;
import spibench.tools.usecase.lcd.GlassPicture;
import spibench.tools.usecase.vfd.TubePicture;
import spibench.tools.usecase.vfd.TubeView;
import spibench.tools.web.http.Query;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.Questions;

/** The expected picture of a question, from the bench or from a station's socket. */
public record TestRoutes(Questions questions) implements Routes {
    @Override
    public List<String> queryKeys() {
        return List.of("question");
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api/test/picture", this::picture);
    }

    private void picture(Context context) {
        Picture picture = questions.picture(Query.of(context).value("question").orElse(""));
        BufferedImage image = picture instanceof GlassPattern glass
                ? GlassPicture.of(glass)
                : TubePicture.of(TubeView.of((TestPattern) picture));
        context.contentType("image/png").result(Png.encode(image));
    }
}
