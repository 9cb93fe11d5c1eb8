package spibench.tools.web;

import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import spibench.core.FailureCode;
import spibench.core.Message;
import spibench.tools.web.http.Refusal;

/** Runs before every route. It keeps out other sites, names that were rebound to this machine, and anyone without the token. */
final class Guard implements Handler {
    private static final List<String> LOOPBACK = List.of("localhost", "127.0.0.1", "[::1]");

    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob:; connect-src 'self'; base-uri 'none';"
                    + " form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
            "Cache-Control",
            "no-store",
            "Cross-Origin-Opener-Policy",
            "same-origin",
            "Cross-Origin-Resource-Policy",
            "same-origin",
            "Referrer-Policy",
            "no-referrer",
            "X-Content-Type-Options",
            "nosniff");

    private final Token token;
    private final List<String> hosts;

    /** {@code names} are the host names to answer to, beside the loopback's and the address that a request came to. */
    Guard(Token token, List<String> names) {
        this.token = token;
        this.hosts = Stream.concat(LOOPBACK.stream(), names.stream()).toList();
    }

    @Override
    public void handle(Context context) {
        HEADERS.forEach(context::header);
        String host = Objects.requireNonNullElse(context.header("Host"), "");
        // The port is not compared, since a tunnel changes it and a rebound name gains nothing by it.
        String name = host.replaceFirst(":[0-9]*$", "");
        if (hosts.stream().noneMatch(name::equalsIgnoreCase)
                && !name.equals(context.req().getLocalAddr())) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    FailureCode.FOREIGN_HOST,
                    Message.of(
                            "The server does not answer to this host name. Use the address that it printed, or allow this name when you start it."));
        }
        String origin = context.header("Origin");
        if (origin != null && !origin.replaceFirst("^https?://", "//").equalsIgnoreCase("//" + host)) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    FailureCode.FOREIGN_ORIGIN,
                    Message.of("Requests from other sites are refused. Use the address that the server printed."));
        }
        if (!PageFiles.covers(context.path()) && !token.admits(context.header("Authorization"))) {
            context.header("WWW-Authenticate", "Bearer");
            throw new Refusal(
                    HttpStatus.UNAUTHORIZED,
                    FailureCode.UNAUTHORIZED,
                    Message.of(
                            "The token is missing or wrong. Open the address that the server printed, or send the header 'Authorization: Bearer TOKEN'."));
        }
    }
}
