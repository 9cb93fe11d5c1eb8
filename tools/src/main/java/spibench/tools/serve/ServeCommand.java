package spibench.tools.serve;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import spibench.core.InputException;
import spibench.devices.Pause;
import spibench.tools.cli.Action;
import spibench.tools.cli.CommandWording;
import spibench.tools.cli.Printed;
import spibench.tools.cli.Report;
import spibench.tools.cli.Terminal;
import spibench.tools.json.Json;
import spibench.tools.web.Token;
import spibench.tools.web.Views;
import spibench.tools.web.WebServer;

/** {@code spibench serve}. */
@Command(
        name = "serve",
        description = "Open a web page for the station, chips, fonts, LCDs and VFDs. Ctrl-C stops it.",
        footer = {
            "  spibench -p sim serve",
            "  spibench serve --recipe line1.toml --db units.db",
            "  spibench -p ch341a -c gt32l32s0140 serve --port 0 --glass meter.toml"
        })
public final class ServeCommand extends Action {
    private static final Duration FOR_EVER = Duration.ofDays(36_500);
    private static final int HIGHEST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "N", description = "Default: 8622. 0 takes any free port.")
    private int port = 8622;

    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "Default: 127.0.0.1, which only this computer can reach. Traffic is not encrypted.")
    private String listen = "127.0.0.1";

    @Option(
            names = "--allow-host",
            paramLabel = "NAME",
            description = "Also answer to this host name. May be repeated.")
    private List<String> hosts = new ArrayList<>();

    @Option(names = "--new-token", description = "Replace the stored token, which locks out every page and bookmark.")
    private boolean newToken;

    @Mixin
    private ViewOptions views;

    private record Listening(boolean ok, String url, int port, String token) {}

    @Override
    protected Report run(Terminal terminal) {
        InetSocketAddress address = address();
        Views loaded = views.load(global, terminal);
        Optional<Token> stored = newToken ? Optional.empty() : Token.storedIn(terminal.home());
        Token token = stored.orElseGet(Token::random);
        String host = hostIn(address.getAddress());
        terminal.deferExit();
        try (WebServer server = WebServer.start(
                address,
                Stream.concat(hosts.stream(), Stream.of(host)).toList(),
                token,
                loaded,
                message -> terminal.note(CommandWording.of(message)))) {
            if (stored.isEmpty()) {
                token.storeIn(terminal.home());
            }
            // Browsers send what follows # to no server, so the token reaches no log and no referrer.
            String url = "http://" + host + ":" + server.port() + "/#token=" + token.reveal();
            terminal.out()
                    .println(global.json() ? Json.line(new Listening(true, url, server.port(), token.reveal())) : url);
            terminal.out().flush();
            if (!address.getAddress().isLoopbackAddress()) {
                terminal.warn(
                        "Other computers can reach this page, and whoever sees its traffic sees the token. Use it only on a network that you trust.");
            }
            terminal.note("Open that address in a browser. Ctrl-C stops the server.");
            Pause.completes(FOR_EVER, terminal);
        }
        return new Printed();
    }

    private InetSocketAddress address() {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InputException(
                    "There is no port " + port + ". Choose one up to " + HIGHEST_PORT + ", or 0 for any free one.");
        }
        InetSocketAddress address = new InetSocketAddress(listen, port);
        if (address.isUnresolved()) {
            throw new InputException("--listen " + listen
                    + " names no address. Give one of this computer's, or 0.0.0.0 for all of them.");
        }
        return address;
    }

    /** The host of the address to open. */
    private String hostIn(InetAddress address) {
        if (address.isAnyLocalAddress()) {
            return hosts.isEmpty() ? "localhost" : hosts.get(0);
        }
        return listen.contains(":") && !listen.startsWith("[") ? "[" + listen + "]" : listen;
    }
}
