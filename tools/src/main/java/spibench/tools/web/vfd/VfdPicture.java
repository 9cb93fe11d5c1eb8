package spibench.tools.web.vfd;

import java.util.List;
import java.util.Map;
import spibench.tools.usecase.vfd.TubeView;
import spibench.tools.usecase.vfd.VfdSession;

/** What the page draws of a tube: the brightness of a {@link TubeView}, and how it is known. */
record VfdPicture(List<Double> dots, Map<String, Double> icons, Source source) {
    /** A real tube cannot be read, so its picture is only what was sent. */
    enum Source {
        SENT,
        SIMULATED
    }

    /** The picture after a frame was sent. The simulator shows what its tube made of it, with its faults. */
    static VfdPicture of(VfdSession session, TubeView sent) {
        return session.simulated().map(seen -> of(seen, Source.SIMULATED)).orElseGet(() -> of(sent, Source.SENT));
    }

    private static VfdPicture of(TubeView view, Source source) {
        return new VfdPicture(view.dots(), view.icons(), source);
    }
}
