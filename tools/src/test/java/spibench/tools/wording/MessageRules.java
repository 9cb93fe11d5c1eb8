package spibench.tools.wording;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import spibench.core.FailureCode;
import spibench.tools.Program;

/** Finds the templates in source files, and the places where a message could not be reworded or translated. */
final class MessageRules {
    private static final Pattern FACT = Pattern.compile("\\{([a-z][A-Za-z0-9]*)}");
    private static final Pattern PHRASE = Pattern.compile("\\b[A-Za-z][a-z]+ [a-z]{2,}\\b");

    private final List<SourceFile> sources;

    /** One use of a template, with the number of values that it is given. */
    record Template(SourceFile file, Tree call, String text, int values) {
        String place() {
            return file.place(call);
        }

        boolean hasWords() {
            return Pattern.compile("[A-Za-z]{2}")
                    .matcher(FACT.matcher(text).replaceAll(" "))
                    .find();
        }
    }

    MessageRules(List<SourceFile> sources) {
        this.sources = sources.stream()
                .filter(file -> !file.place(file.unit()).startsWith("spibench.core/Message.java"))
                .toList();
    }

    static Set<String> facts(String template) {
        return FACT.matcher(template).results().map(name -> name.group(1)).collect(Collectors.toSet());
    }

    List<Template> templates() {
        List<Template> templates = new ArrayList<>();
        for (SourceFile file : sources) {
            file.find(MethodInvocationTree.class).forEach(call -> {
                int values =
                        isOn(call, "Message.count") ? 1 : call.getArguments().size() - 1;
                templateArguments(call)
                        .flatMap(MessageRules::literals)
                        .forEach(text -> templates.add(new Template(file, call, text, values)));
            });
        }
        return templates;
    }

    Stream<String> templatesThatAreNotLiterals() {
        return find(
                file -> true,
                MethodInvocationTree.class,
                call -> templateArguments(call).anyMatch(argument -> !isLiteral(argument)));
    }

    Stream<String> templatesWithWrongValues() {
        return templates().stream()
                .filter(template -> facts(template.text()).size() != template.values())
                .map(template -> template.place() + " has " + template.values() + " values for: " + template.text());
    }

    /** English that is handed over as a value stays English in every language. */
    Stream<String> phrasesGivenAsValues() {
        return find(SourceFile::isShared, MethodInvocationTree.class, call -> {
            boolean verbatim = isOn(call, "Message.verbatim");
            return (verbatim || isOn(call, "Message.of") || name(call).equals("then"))
                    && call.getArguments().stream()
                            .skip(verbatim ? 0 : 1)
                            .flatMap(MessageRules::literals)
                            .anyMatch(PHRASE.asPredicate());
        });
    }

    Stream<String> mentionsOfTheCommandLine() {
        Predicate<String> mention = commandLineWords().asPredicate();
        return find(
                SourceFile::isShared, LiteralTree.class, text -> literals(text).anyMatch(mention));
    }

    Stream<String> decisionsByCodeString() {
        Predicate<String> code =
                text -> text.contains("-") && FailureCode.spelt(text).isPresent();
        Predicate<SourceFile> checked = file -> !file.isIn("spibench.core") && !file.isIn("spibench.sim");
        Stream<String> comparisons = find(
                checked,
                MethodInvocationTree.class,
                call -> name(call).matches("equals|startsWith|endsWith|contains|matches")
                        && (call.toString()
                                        .matches(
                                                "(?s).*(\\b(?i:\\w*(failure|problem|exception))\\.code\\(\\)|Exception::code).*")
                                || Stream.concat(call.getArguments().stream(), receiver(call))
                                        .flatMap(MessageRules::literals)
                                        .anyMatch(code)));
        Stream<String> cases = find(
                checked,
                CaseTree.class,
                branch -> branch.getExpressions().stream()
                        .flatMap(MessageRules::literals)
                        .anyMatch(code));
        return Stream.concat(comparisons, cases);
    }

    /** Faults in one folder of wording, given by file name. */
    Stream<String> faultsInWording(Map<String, Map<String, String>> files) {
        Set<String> known = templates().stream().map(Template::text).collect(Collectors.toSet());
        Map<String, String> seen = new TreeMap<>();
        List<String> faults = new ArrayList<>();
        files.forEach((file, wording) -> wording.forEach((template, words) -> {
            if (!known.contains(template)) {
                faults.add(file + " words a template that no code has: " + template);
            }
            if (!facts(template).containsAll(facts(words))) {
                faults.add(file + " uses an unknown fact: " + words);
            }
            if (!seen.computeIfAbsent(template, first -> words).equals(words)) {
                faults.add(file + " differs from another file about: " + template);
            }
        }));
        return faults.stream();
    }

    Stream<String> templatesMissingFrom(Set<String> translated) {
        return templates().stream()
                .filter(template -> template.file().isShared() && template.hasWords())
                .filter(template -> !translated.contains(template.text()))
                .map(template -> template.place() + " " + template.text().replace("\n", "\\n"));
    }

    private <T extends Tree> Stream<String> find(Predicate<SourceFile> checked, Class<T> kind, Predicate<T> wrong) {
        return sources.stream()
                .filter(checked)
                .flatMap(file -> file.find(kind)
                        .filter(wrong)
                        .map(tree -> file.place(tree) + " " + tree.toString().replaceAll("\\s+", " ")));
    }

    /** Every option, and every command after "spibench" or inside quotes. */
    private static Pattern commandLineWords() {
        CommandLine root = Program.commandTree();
        String options = withSubcommands(root)
                .flatMap(command -> command.getCommandSpec().optionsMap().keySet().stream())
                .distinct()
                .collect(Collectors.joining("|"));
        String groups = String.join("|", root.getSubcommands().keySet());
        String commands = root.getSubcommands().entrySet().stream()
                .flatMap(group ->
                        group.getValue().getSubcommands().keySet().stream().map(word -> group.getKey() + " " + word))
                .collect(Collectors.joining("|"));
        return Pattern.compile(
                "(?<![\\w}-])(" + options + ")(?![\\w-])|\\bspibench (" + groups + ")\\b|['`](" + commands + ")\\b");
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(MessageRules::withSubcommands));
    }

    /** A lone argument of {@code then} is taken for a Message, unless it is plainly text. */
    private static Stream<? extends ExpressionTree> templateArguments(MethodInvocationTree call) {
        List<? extends ExpressionTree> arguments = call.getArguments();
        if (isOn(call, "Message.count")) {
            return arguments.stream().skip(1);
        }
        boolean then = name(call).equals("then")
                && arguments.stream()
                        .limit(1)
                        .anyMatch(first -> arguments.size() > 1
                                || literals(first).findAny().isPresent());
        return then || isOn(call, "Message.of") ? arguments.stream().limit(1) : Stream.empty();
    }

    private static boolean isLiteral(ExpressionTree tree) {
        if (tree instanceof ConditionalExpressionTree choice) {
            return isLiteral(choice.getTrueExpression()) && isLiteral(choice.getFalseExpression());
        }
        return tree instanceof LiteralTree;
    }

    /** The literals that a text is chosen from, joined from or formatted from. */
    private static Stream<String> literals(ExpressionTree tree) {
        Stream<ExpressionTree> parts = Stream.empty();
        if (tree instanceof LiteralTree literal && literal.getValue() instanceof String text) {
            return Stream.of(text);
        } else if (tree instanceof ConditionalExpressionTree choice) {
            parts = Stream.of(choice.getTrueExpression(), choice.getFalseExpression());
        } else if (tree instanceof BinaryTree sum) {
            parts = Stream.of(sum.getLeftOperand(), sum.getRightOperand());
        } else if (tree instanceof ParenthesizedTree inner) {
            parts = Stream.of(inner.getExpression());
        } else if (tree instanceof MethodInvocationTree call && name(call).equals("formatted")) {
            parts = receiver(call);
        }
        return parts.flatMap(MessageRules::literals);
    }

    private static boolean isOn(MethodInvocationTree call, String method) {
        return receiver(call).anyMatch(type -> type.getKind() == Tree.Kind.IDENTIFIER)
                && call.getMethodSelect().toString().equals(method);
    }

    private static String name(MethodInvocationTree call) {
        return call.getMethodSelect() instanceof MemberSelectTree member
                ? member.getIdentifier().toString()
                : "";
    }

    private static Stream<ExpressionTree> receiver(MethodInvocationTree call) {
        return call.getMethodSelect() instanceof MemberSelectTree member
                ? Stream.of(member.getExpression())
                : Stream.empty();
    }
}
