package spibench.station.internal.sql;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.WString;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import spibench.core.Message;

/**
 * Finds the places where SQLite cannot lock a file. Its write-ahead log and the index of that log lie beside the file
 * and are shared through memory, so every station must see the same folder on the same computer
 * (sqlite.org/wal.html, and "How To Corrupt An SQLite Database File", section 2).
 */
final class FileLocking {
    private static final Path MOUNTS = Path.of("/proc/self/mountinfo");
    private static final Pattern SHARED_TYPE = Pattern.compile(
            "nfs.*|cifs|smb.*|afs|afpfs|webdav|davfs|ncpfs|9p|v9fs|drvfs|vboxsf|vmhgfs|prl_fs|virtiofs|ceph|lustre|gfs2|ocfs2|macfuse|fuse(?!blk|\\.fuse-overlayfs).*");
    private static final Pattern OCTAL_ESCAPE = Pattern.compile("\\\\([0-7]{3})");
    private static final int WINDOWS_DRIVE_REMOTE = 4;

    private record Mount(Path point, String type) {}

    private FileLocking() {}

    /** A clause that says why the file, which need not exist yet, cannot be locked; empty if it can. */
    static Optional<Message> obstacle(Path file) {
        try {
            Path real = Files.exists(file)
                    ? file.toRealPath()
                    : file.resolveSibling("").toRealPath().resolve(file.getFileName());
            if (hasSeveralNames(real)) {
                return Optional.of(
                        Message.of(
                                "the file has a second name (a hard link), under which a station would keep records of its own"));
            }
            if (Files.isReadable(MOUNTS)) {
                return obstacle(real, new String(Files.readAllBytes(MOUNTS), StandardCharsets.UTF_8));
            }
            return isOnWindowsShare(real)
                    ? Optional.of(shared("SMB"))
                    : Optional.of(Files.getFileStore(real.resolveSibling("")).type())
                            .filter(SHARED_TYPE.asMatchPredicate())
                            .map(FileLocking::shared);
        } catch (IOException noSuchFolder) {
            return Optional.empty(); // opening the file will say so
        }
    }

    /** @param mountInfo Linux's table of mounts, as proc(5) describes it */
    static Optional<Message> obstacle(Path real, String mountInfo) {
        Optional<Mount> holder = mountInfo
                .lines()
                .map(line -> List.of(line.split(" ")))
                .filter(words -> words.contains("-"))
                .flatMap(words ->
                        pathOf(words.get(4)).map(point -> new Mount(point, words.get(words.indexOf("-") + 1))).stream())
                .filter(mount -> real.startsWith(mount.point()))
                .reduce((earlier, later) -> later.point().startsWith(earlier.point()) ? later : earlier);
        if (holder.filter(mount -> mount.point().equals(real)).isPresent()) {
            return Optional.of(
                    Message.of("the file is mounted by itself, without the folder that holds its locks and its log"));
        }
        // A sandbox's or a virtual machine's own root may be of such a type, and is not shared.
        return holder.filter(mount ->
                        mount.point().getNameCount() > 0 || mount.type().startsWith("nfs"))
                .map(Mount::type)
                .filter(SHARED_TYPE.asMatchPredicate())
                .map(FileLocking::shared);
    }

    private static Optional<Path> pathOf(String escaped) {
        try {
            return Optional.of(Path.of(OCTAL_ESCAPE
                    .matcher(escaped)
                    .replaceAll(
                            code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 8))))));
        } catch (InvalidPathException otherEncoding) {
            return Optional.empty();
        }
    }

    private static Message shared(String type) {
        return Message.of(
                "it is on a network drive or a shared folder ({type}), where SQLite's locks do not work", type);
    }

    private static boolean hasSeveralNames(Path real) throws IOException {
        return Files.isRegularFile(real)
                && real.getFileSystem().supportedFileAttributeViews().contains("unix")
                && ((Number) Files.getAttribute(real, "unix:nlink")).intValue() > 1;
    }

    /** Java cannot tell a mapped drive from a local one. */
    private static boolean isOnWindowsShare(Path real) {
        return Platform.isWindows()
                && NativeLibrary.getInstance("kernel32")
                                .getFunction("GetDriveTypeW")
                                .invokeInt(new Object[] {new WString(String.valueOf(real.getRoot()))})
                        == WINDOWS_DRIVE_REMOTE;
    }
}
