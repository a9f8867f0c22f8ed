package org.lemmata.checker.internal.base.tla;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Location;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;

/**
 * Finds misspelt labels. A comparison with a string that no variable ever holds has always the same answer, and a
 * property that rests on it is true for want of cases.
 */
final class Labels {
    private final Specification spec;
    private final Config config;
    private final List<SemanticNode> behaviour;
    private final List<SemanticNode> checked;
    private final Map<String, IntPredicate> translated = new HashMap<>();

    /** A variable, or a part of one, that is compared with a string. */
    private record Comparison(OpDeclNode declaration, StringNode string) {
        String variable() {
            return declaration.getName().toString();
        }
    }

    Labels(Specification spec, Config config, List<SemanticNode> behaviour, List<SemanticNode> checked) {
        this.spec = spec;
        this.config = config;
        this.behaviour = behaviour;
        this.checked = checked;
        spec.modules()
                .forEach((name, source) -> translated.put(name, PlusCal.translatedLines(source.file(), source.text())));
    }

    /**
     * Refuses a comparison of PlusCal's {@code pc} with what is not a label, wherever it stands. Other variables may
     * come by their strings in ways that we cannot see, and get warnings.
     */
    List<String> inspect() {
        List<SemanticNode> all =
                Stream.concat(behaviour.stream(), checked.stream()).toList();
        Set<String> labels =
                strings(Syntax.closure(List.of(spec.root())).stream().filter(this::isTranslated));
        Set<String> produced = strings(behaviour.stream());
        // An instantiated module's variables stand for expressions, which the specification need not produce.
        List<OpDeclNode> variables = List.of(spec.root().getVariableDecls());
        List<String> warnings = new ArrayList<>();
        for (Comparison comparison : comparisons(all).toList()) {
            String text = comparison.string().getRep().toString();
            Optional<Location> location = spec.locate(comparison.string());
            if (location.isEmpty()
                    || isTranslated(comparison.string())
                    || !variables.contains(comparison.declaration())) {
                continue;
            }
            if (comparison.variable().equals("pc") && !labels.isEmpty()) {
                if (!labels.contains(text) && !isJumpedTo(text, all) && !text.equals("Done")) {
                    throw location.get().error("pc is compared with \"" + text + "\", which is not a label");
                }
            } else if (!produced.contains(text) && !config.render().contains('"' + text + '"')) {
                warnings.add(location.get() + ": " + comparison.variable() + " is compared with \"" + text
                        + "\", which the specification never produces; is it misspelt?");
            }
        }
        return warnings;
    }

    /** Whether an action written by hand, beside the translation, sends a process to this label. */
    private static boolean isJumpedTo(String label, List<SemanticNode> all) {
        return Syntax.applications(all, "=")
                .filter(equation ->
                        Syntax.applies(equation.getArgs()[0], "'") && Syntax.applies(equation.getArgs()[1], "$Except"))
                .filter(equation -> variable(equation.getArgs()[0])
                        .filter(declared -> declared.getName().toString().equals("pc"))
                        .isPresent())
                .anyMatch(equation -> strings(Syntax.closure(List.of(equation.getArgs()[1])).stream())
                        .contains(label));
    }

    private boolean isTranslated(SemanticNode node) {
        return node instanceof StringNode
                && translated
                        .getOrDefault(node.getLocation().source(), line -> false)
                        .test(node.getLocation().beginLine());
    }

    private static Set<String> strings(Stream<SemanticNode> nodes) {
        return nodes.filter(StringNode.class::isInstance)
                .map(node -> ((StringNode) node).getRep().toString())
                .collect(toSet());
    }

    private static Stream<Comparison> comparisons(List<SemanticNode> nodes) {
        return Syntax.applications(nodes, "=", "/=", "\\in", "\\notin").flatMap(test -> {
            ExprOrOpArgNode[] sides = test.getArgs();
            return Stream.concat(compare(sides[0], sides[1], nodes), compare(sides[1], sides[0], nodes));
        });
    }

    private static Stream<Comparison> compare(SemanticNode one, SemanticNode other, List<SemanticNode> nodes) {
        return variable(one).stream()
                .flatMap(variable ->
                        literals(other, nodes, new HashSet<>()).map(string -> new Comparison(variable, string)));
    }

    /** The variable of {@code x}, {@code x'}, {@code x[i]} or {@code x.f}. */
    private static Optional<OpDeclNode> variable(SemanticNode node) {
        if (!(Syntax.expand(node) instanceof OpApplNode application)) {
            return Optional.empty();
        }
        if (Syntax.applies(application, "'", "$FcnApply", "$RcdSelect")) {
            return variable(application.getArgs()[0]);
        }
        return application.getOperator() instanceof OpDeclNode declared && declared.getLevel() > 0
                ? Optional.of(declared)
                : Optional.empty();
    }

    /** The strings that an expression is or lists, following each parameter, once, to what its operator is called with. */
    private static Stream<StringNode> literals(
            SemanticNode node, List<SemanticNode> nodes, Set<FormalParamNode> followed) {
        SemanticNode expression = Syntax.expand(node);
        if (expression instanceof StringNode string) {
            return Stream.of(string);
        }
        if (!(expression instanceof OpApplNode application)) {
            return Stream.empty();
        }
        Stream<? extends SemanticNode> parts = application.getOperator() instanceof FormalParamNode parameter
                ? (followed.add(parameter) ? arguments(parameter, nodes) : Stream.<SemanticNode>empty())
                : Syntax.applies(application, "$SetEnumerate", "\\union", "\\")
                        ? Stream.of(application.getArgs())
                        : Stream.empty();
        return parts.flatMap(part -> literals(part, nodes, followed));
    }

    private static Stream<SemanticNode> arguments(FormalParamNode parameter, List<SemanticNode> nodes) {
        return nodes.stream().flatMap(node -> {
            if (node instanceof OpApplNode call
                    && call.getOperator() instanceof OpDefNode called
                    && called.getBody() != null) {
                int position = List.of(called.getParams()).indexOf(parameter);
                return position < 0 ? Stream.empty() : Stream.of(call.getArgs()[position]);
            }
            return Stream.empty();
        });
    }
}
