package spibench.tools.web.http;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import spibench.core.Message;
import spibench.devices.Monitor;

/** Collects the latest warnings of one piece of work, each once. Any thread may read them. */
public final class WarningLog implements Monitor {
    private static final int MOST = 20;

    private final Set<Message> messages = new LinkedHashSet<>();

    @Override
    public void warn(String text) {
        warn(Message.verbatim(text));
    }

    @Override
    public synchronized void warn(Message message) {
        messages.add(message);
        if (messages.size() > MOST) {
            messages.remove(messages.iterator().next());
        }
    }

    public synchronized Replies.Warnings reply() {
        return Replies.Warnings.of(List.copyOf(messages));
    }
}
