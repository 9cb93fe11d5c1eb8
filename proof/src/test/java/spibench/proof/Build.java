package spibench.proof;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import spibench.proof.usbfs.Testbed;
import spibench.testkit.OutsideProgram;

/** What {@code mvn package} has made, and the outside programs that the tests need to use it. */
final class Build {
    static final Path CHECKOUT =
            Path.of(System.getProperty("spibench.checkout")).normalize();
    static final String VERSION = System.getProperty("spibench.version");
    static final Path ZIP = CHECKOUT.resolve("tools/target/spibench-" + VERSION + ".zip");
    static final Path DEB = CHECKOUT.resolve("tools/target/spibench_" + VERSION + "_all.deb");

    private Build() {}

    /** Unpacks the zip as a user would, and returns its top folder. */
    static Path unzipInto(Path folder) throws IOException, InterruptedException {
        OutsideProgram.require("unzip").output("-q", ZIP.toString(), "-d", folder.toString());
        return folder.resolve("spibench-" + VERSION);
    }

    static Testbed testbedIn(Path folder) throws IOException, InterruptedException {
        OutsideProgram.require("umockdev-run");
        OutsideProgram.require("gcc");
        return Testbed.in(folder);
    }

    static List<Path> filesIn(Path folder, String glob) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
            files.forEach(found::add);
        }
        return found;
    }
}
