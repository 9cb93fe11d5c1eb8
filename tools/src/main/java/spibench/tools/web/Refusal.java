package spibench.tools.web;

import io.javalin.http.HttpStatus;
import spibench.core.SpibenchException;

/** A request that the server itself turns away, with the status that says why. */
final class Refusal extends SpibenchException {
    private final HttpStatus status;

    Refusal(HttpStatus status, String code, String message) {
        super(Kind.REFUSED, code, message);
        this.status = status;
    }

    static Refusal notFound() {
        return new Refusal(HttpStatus.NOT_FOUND, "not-found", "There is no such route. Check the method and the path.");
    }

    /** The request refers to something that has since ended or been replaced. */
    static Refusal stale(String message) {
        return new Refusal(HttpStatus.CONFLICT, "stale", message);
    }

    HttpStatus status() {
        return status;
    }
}
