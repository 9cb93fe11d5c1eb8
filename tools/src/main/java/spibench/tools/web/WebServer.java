package spibench.tools.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.NotFoundResponse;
import io.javalin.util.JavalinException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.function.Consumer;
import spibench.core.InputException;
import spibench.core.Message;
import spibench.core.SpibenchException;
import spibench.tools.web.http.Query;
import spibench.tools.web.http.Refusal;
import spibench.tools.web.http.Replies;
import spibench.tools.web.http.Routes;
import spibench.tools.web.job.Jobs;

/** The running HTTP server. Only this class and the routes touch Javalin, so other commands never load it. */
public final class WebServer implements AutoCloseable {
    private final Javalin javalin;
    private final Jobs jobs;

    private WebServer(Javalin javalin, Jobs jobs) {
        this.javalin = javalin;
        this.jobs = jobs;
    }

    /** {@code hosts} are further names to answer to, and {@code log} hears why a long job failed. */
    public static WebServer start(
            InetSocketAddress address, List<String> hosts, Token token, Views views, Consumer<Message> log) {
        Jobs jobs = new Jobs(log);
        Javalin javalin = Javalin.create(config -> {
            configure(config, new Guard(token, hosts));
            PageFiles.addTo(config.routes);
            List<Routes> groups = views.routes(jobs);
            Query.allow(config, groups);
            groups.forEach(group -> group.addTo(config.routes));
        });
        try {
            return new WebServer(javalin.start(address.getAddress().getHostAddress(), address.getPort()), jobs);
        } catch (JavalinException failure) {
            javalin.stop();
            throw cannotListen(address, failure);
        }
    }

    public int port() {
        return javalin.port();
    }

    @Override
    public void close() {
        jobs.close();
        javalin.stop();
    }

    private static void configure(JavalinConfig config, Guard guard) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.routes.before(guard);
        config.routes.exception(
                NotFoundResponse.class, (failure, context) -> Replies.fail(context, Refusal.notFound()));
        config.routes.exception(Exception.class, (failure, context) -> Replies.fail(context, failure));
    }

    private static SpibenchException cannotListen(InetSocketAddress address, JavalinException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new InputException(Message.of(
                                "Cannot listen on {host}, port {port}: {reason}.",
                                address.getHostString(),
                                address.getPort(),
                                String.valueOf(cause.getMessage()))
                        .then("Choose another port, and listen only on an address of this computer."))
                .causedBy(failure);
    }
}
