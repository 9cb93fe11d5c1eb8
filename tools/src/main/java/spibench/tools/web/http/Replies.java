package spibench.tools.web.http;

import com.google.gson.JsonObject;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.tools.json.Json;

/** Writes answers in the shape of the command line's {@code --json}. */
public final class Replies {
    /** What the user should know, though the request succeeded. */
    public record Warnings(List<String> warnings, List<MessageData> warningMessages) {
        public static Warnings of(List<Message> messages) {
            return new Warnings(messages.stream().map(Message::toString).toList(), MessageData.of(messages));
        }
    }

    private Replies() {}

    /** Answers with the components of these records, side by side in one object. */
    public static void ok(Context context, Object... records) {
        send(context, true, records);
    }

    public static void fail(Context context, Throwable failure) {
        context.status(statusOf(failure));
        send(context, false, Problem.of(failure));
    }

    /** Fails a download that may have begun. Its connection is cut, so that half a file is never taken for the whole. */
    public static void breakOff(Context context, SpibenchException failure) {
        if (context.res().isCommitted()) {
            ServletContextRequest.getServletContextRequest(context.req())
                    .getServletChannel()
                    .abort(failure);
        } else {
            context.res().resetBuffer();
            throw failure;
        }
    }

    /** Marks the answer as a file to be saved. The name is the server's own, never a request's. */
    public static Context download(Context context, String name, String type) {
        return context.contentType(type)
                .header("Content-Disposition", "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "\"");
    }

    private static void send(Context context, boolean ok, Object... records) {
        JsonObject answer = new JsonObject();
        answer.addProperty("ok", ok);
        for (Object record : records) {
            Json.tree(record).asMap().forEach(answer::add);
        }
        context.contentType("application/json").result(Json.line(answer));
    }

    private static HttpStatus statusOf(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal.status();
        }
        if (failure instanceof SpibenchException known) {
            return known.kind() == SpibenchException.Kind.BAD_INPUT ? HttpStatus.BAD_REQUEST : HttpStatus.CONFLICT;
        }
        return HttpStatus.INTERNAL_SERVER_ERROR;
    }
}
