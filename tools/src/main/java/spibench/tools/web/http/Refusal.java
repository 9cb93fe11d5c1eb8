package spibench.tools.web.http;

import io.javalin.http.HttpStatus;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.core.SpibenchException;

/** A request that the server itself turns away, with the status that says why. */
public final class Refusal extends SpibenchException {
    private final HttpStatus status;

    public Refusal(HttpStatus status, FailureCode code, Message message) {
        super(Kind.REFUSED, code, message);
        this.status = status;
    }

    public static Refusal notFound() {
        return new Refusal(
                HttpStatus.NOT_FOUND,
                FailureCode.NOT_FOUND,
                Message.of("There is no such route. Check the method and the path."));
    }

    /** The request refers to something that has since ended or been replaced. */
    public static Refusal stale(Message message) {
        return new Refusal(HttpStatus.CONFLICT, FailureCode.STALE, message);
    }

    public HttpStatus status() {
        return status;
    }
}
