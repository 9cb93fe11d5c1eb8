package spibench.tools.web.http;

import io.javalin.config.RoutesConfig;
import java.util.List;

/** A group of routes under {@code /api/}. */
public interface Routes {
    void addTo(RoutesConfig routes);

    /** The keys that these routes read with {@link Query}, which refuses a key that no group names. */
    default List<String> queryKeys() {
        return List.of();
    }
}
