package spibench.tools;

import java.util.List;
import spibench.tools.cli.Terminal;

/** The {@code spibench} program. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        configureLibraries(List.of(arguments).contains("--verbose"));
        Preload preload = Preload.start(List.of(arguments));
        Terminal terminal = Terminal.ofProcess();
        int status;
        try {
            status = Program.run(RawArguments.recover(List.of(arguments)), terminal);
        } finally {
            terminal.finish();
        }
        preload.await();
        System.exit(status);
    }

    static void configureLibraries(boolean verbose) {
        // Naming the provider spares SLF4J a search through every jar.
        System.setProperty("slf4j.provider", "org.slf4j.simple.SimpleServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "WARN");
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", verbose ? "debug" : "off");
        // At debug level Jetty would log request headers, and with them the web page's token.
        System.setProperty("org.slf4j.simpleLogger.log.org.eclipse.jetty", verbose ? "info" : "off");
        System.setProperty("java.awt.headless", "true");
        // Otherwise picocli opens every jar to look for Groovy and Jansi, and loads converters that no option uses.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.ansi", "false");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    }
}
