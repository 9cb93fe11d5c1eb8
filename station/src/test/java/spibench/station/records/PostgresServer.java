package spibench.station.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import spibench.station.internal.sql.Engine;
import spibench.station.internal.sql.Sql;
import spibench.testkit.OutsideProgram;

/** A throw-away PostgreSQL on the loopback address. */
final class PostgresServer {
    static final String PASSWORD = "s3cret-word";

    private final Path binaries;
    private final Path data;
    private final int port;
    private int databases;

    PostgresServer(Path folder) throws IOException, InterruptedException {
        binaries = OutsideProgram.require("initdb", debianFolders()).path().getParent();
        data = folder.resolve("data");
        Path passwordFile = Files.writeString(folder.resolve("password"), PASSWORD);
        if (isRoot()) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
            Files.setPosixFilePermissions(passwordFile, PosixFilePermissions.fromString("rw-r--r--"));
        }
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        run(
                "initdb",
                "--no-sync",
                "-U",
                "line",
                "-A",
                "scram-sha-256",
                "-E",
                "UTF8",
                "--no-locale",
                "--pwfile=" + passwordFile);
        start();
    }

    String newDatabase() throws SQLException {
        String name = "line" + ++databases;
        try (Connection connection =
                Database.parse(urlOf("postgres"), Optional.empty()).engine().connect(Engine.Access.CREATE)) {
            Sql.update(connection, "CREATE DATABASE " + name);
        }
        return urlOf(name);
    }

    void start() throws IOException, InterruptedException {
        String options = "-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off";
        run("pg_ctl", "start", "-w", "-l", data.resolve("log").toString(), "-o", options);
    }

    /** Ends the server without warning its clients. */
    void crash() throws IOException, InterruptedException {
        run("pg_ctl", "stop", "-w", "-m", "immediate");
    }

    private String urlOf(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=line&password=" + PASSWORD;
    }

    private void run(String program, String... arguments) throws IOException, InterruptedException {
        // PostgreSQL does not run as root.
        List<String> words = new ArrayList<>(
                isRoot()
                        ? List.of(OutsideProgram.require("runuser").path().toString(), "-u", "postgres", "--")
                        : List.of());
        words.addAll(List.of(binaries.resolve(program).toString(), "-D", data.toString()));
        words.addAll(List.of(arguments));
        OutsideProgram.Outcome outcome = OutsideProgram.run(
                new ProcessBuilder(words).directory(data.getParent().toFile()));
        assertThat(outcome.status()).as(outcome.output()).isZero();
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    private static Path[] debianFolders() throws IOException {
        Path versions = Path.of("/usr/lib/postgresql");
        try (Stream<Path> found = Files.isDirectory(versions) ? Files.list(versions) : Stream.empty()) {
            return found.map(version -> version.resolve("bin")).toArray(Path[]::new);
        }
    }
}
