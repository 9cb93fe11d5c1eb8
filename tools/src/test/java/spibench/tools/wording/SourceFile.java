package spibench.tools.wording;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** A Java file's syntax tree. The parser has already joined literals that are added to each other. */
record SourceFile(CompilationUnitTree unit, SourcePositions positions) {
    /** Parses every Java file under these folders. */
    static List<SourceFile> under(List<Path> folders) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(file -> file.toString().endsWith(".java")).sorted().forEach(paths::add);
            }
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null, files, null, List.of("-proc:none"), null, files.getJavaFileObjectsFromPaths(paths));
            SourcePositions positions = Trees.instance(task).getSourcePositions();
            List<SourceFile> sources = new ArrayList<>();
            task.parse().forEach(unit -> sources.add(new SourceFile(unit, positions)));
            return sources;
        }
    }

    /** Whether its words can reach a library's user or the page, and not only the terminal. */
    boolean isShared() {
        return !isIn("spibench.sim")
                && !(isIn("spibench.tools") && !isIn("spibench.tools.usecase") && !isIn("spibench.tools.web"));
    }

    boolean isIn(String packageName) {
        return (unit.getPackageName() + ".").startsWith(packageName + ".");
    }

    <T extends Tree> Stream<T> find(Class<T> kind) {
        List<T> found = new ArrayList<>();
        new TreeScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (kind.isInstance(tree)) {
                    found.add(kind.cast(tree));
                }
                return super.scan(tree, unused);
            }
        }.scan(unit, null);
        return found.stream();
    }

    /** As in {@code spibench.core/Names.java:12}. */
    String place(Tree tree) {
        return unit.getPackageName() + "/"
                + Path.of(unit.getSourceFile().toUri()).getFileName() + ":"
                + unit.getLineMap().getLineNumber(positions.getEndPosition(unit, tree));
    }
}
