package spibench.tools.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.NotFoundResponse;
import io.javalin.util.JavalinException;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import spibench.core.InputException;
import spibench.core.SpibenchException;
import spibench.tools.cli.Terminal;

/** The running HTTP server. Only this class and the routes touch Javalin, so other commands never load it. */
final class WebServer implements AutoCloseable {
    private final Javalin javalin;
    private final Jobs jobs;

    private WebServer(Javalin javalin, Jobs jobs) {
        this.javalin = javalin;
        this.jobs = jobs;
    }

    /** {@code hosts} are further names to answer to. */
    static WebServer start(
            InetSocketAddress address, List<String> hosts, Token token, Workbench bench, Terminal terminal) {
        Jobs jobs = new Jobs(terminal);
        Javalin javalin = Javalin.create(config -> {
            configure(config, new Guard(token, hosts));
            addRoutes(config.routes, bench, jobs);
        });
        try {
            return new WebServer(javalin.start(address.getAddress().getHostAddress(), address.getPort()), jobs);
        } catch (JavalinException failure) {
            javalin.stop();
            throw cannotListen(address, failure);
        }
    }

    int port() {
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

    private static void addRoutes(RoutesConfig routes, Workbench bench, Jobs jobs) {
        PageFiles.addTo(routes);
        routes.get("/api/bench", context -> {
            List<String> warnings = new ArrayList<>();
            Replies.ok(context, bench.offer(warnings::add), new Replies.Warnings(warnings));
        });
        Questions questions = new Questions();
        new JobRoutes(jobs, questions).addTo(routes);
        new ChipRoutes(bench, jobs).addTo(routes);
        new WriteRoutes(bench, jobs).addTo(routes);
        new FontRoutes(bench, jobs).addTo(routes);
        new LcdRoutes(bench, jobs, questions).addTo(routes);
        new VfdRoutes(bench, jobs, questions).addTo(routes);
        new StationRoutes(bench.production(), jobs, questions).addTo(routes);
    }

    private static SpibenchException cannotListen(InetSocketAddress address, JavalinException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new InputException(
                        "Cannot listen on " + address.getHostString() + ", port " + address.getPort() + ": "
                                + cause.getMessage()
                                + ". Choose another port with --port (0 takes any free one), and give --listen only an address of this computer.")
                .causedBy(failure);
    }
}
