package spibench.tools.links;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import spibench.tools.Main;

/** spibench in a Java process of its own, for what depends on signals or on which natives are loaded. */
final class OwnProcess {
    private OwnProcess() {}

    static ProcessBuilder of(Path home, List<String> javaOptions, String... arguments) {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        words.addAll(javaOptions);
        words.add(Main.class.getName());
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words);
        builder.environment().put("SPIBENCH_HOME", home.toString());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder;
    }
}
