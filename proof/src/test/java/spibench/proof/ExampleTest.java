package spibench.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library example's own tests, which are outside the build. */
class ExampleTest {
    private static final Path SOURCES = Path.of("../examples/library/src");

    @Test
    void compilesAndPassesOnTheSimulator(@TempDir Path folder) throws Exception {
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-d",
                        folder.toString(),
                        SOURCES.resolve("main/java/example/WriteChip.java").toString(),
                        SOURCES.resolve("test/java/example/WriteChipTest.java").toString());
        assertThat(status).isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            Class<?> tests = loader.loadClass("example.WriteChipTest");
            assertThat(tests.getMethods())
                    .filteredOn(method -> method.isAnnotationPresent(Test.class))
                    .isNotEmpty()
                    .allSatisfy(method -> method.invoke(tests.getConstructor().newInstance(), folder));
        }
    }
}
