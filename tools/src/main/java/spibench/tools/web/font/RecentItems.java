package spibench.tools.web.font;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import spibench.core.Message;
import spibench.tools.web.http.Refusal;

/** The last few things of one kind that pages have sent or made, in memory and under IDs that cannot be guessed. */
final class RecentItems<T> {
    private final int most;
    private final Map<String, T> items = new LinkedHashMap<>(16, 0.75f, true);

    RecentItems(int most) {
        this.most = most;
    }

    /** Gives the item's ID, and forgets the item that was used longest ago. */
    synchronized String add(T item) {
        String id = UUID.randomUUID().toString();
        items.put(id, item);
        if (items.size() > most) {
            items.remove(items.keySet().iterator().next());
        }
        return id;
    }

    synchronized T get(String id) {
        T item = items.get(id);
        if (item == null) {
            throw Refusal.stale(
                    Message.of("The server no longer has that file.").then("Open it again."));
        }
        return item;
    }
}
