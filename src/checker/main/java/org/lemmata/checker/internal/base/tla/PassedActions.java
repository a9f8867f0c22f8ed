package org.lemmata.checker.internal.base.tla;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;

/**
 * Under {@code ENABLED}, TLC keeps the new values of variables by their names. So in an instance {@code WITH x <- y}, it takes
 * the {@code x'} of an action that comes from outside for the instance's own. This finds where that can happen.
 */
final class PassedActions {
    /** For each parameter, the arguments that it may stand for. */
    private final Map<SymbolNode, Set<SemanticNode>> arguments = new HashMap<>();

    private PassedActions() {}

    static Optional<String> misreadIn(Specification spec, List<SemanticNode> used) {
        PassedActions actions = new PassedActions();
        List<OpApplNode> calls = used.stream()
                .filter(OpApplNode.class::isInstance)
                .map(OpApplNode.class::cast)
                .toList();
        actions.noteArguments(calls);
        return calls.stream()
                .flatMap(call -> actions.callees(call)
                        .flatMap(callee -> actions.confused(call, callee))
                        .map(name -> "the action that is passed into an instance"
                                + spec.locate(call).map(place -> " at " + place).orElse("")
                                + " primes " + name + " under ENABLED, WF or SF, where TLC would take it for the"
                                + " instance's " + name + "; rename one of the two variables"))
                .findFirst();
    }

    /** An argument that is an operator reveals more calls, so this repeats until it learns nothing. */
    private void noteArguments(List<OpApplNode> calls) {
        boolean learnt = true;
        while (learnt) {
            learnt = false;
            for (OpApplNode call : calls) {
                for (OpDefNode callee : callees(call).toList()) {
                    for (int i = 0; i < callee.getArity(); i++) {
                        learnt |= argumentsOf(callee.getParams()[i]).addAll(meanings(call.getArgs()[i]));
                    }
                }
            }
        }
    }

    private Set<SemanticNode> argumentsOf(SymbolNode parameter) {
        return arguments.computeIfAbsent(parameter, unused -> new HashSet<>());
    }

    private List<SemanticNode> meanings(SemanticNode argument) {
        List<SemanticNode> meanings = new ArrayList<>(List.of(argument));
        if (argument instanceof OpArgNode operator) {
            meanings.addAll(argumentsOf(operator.getOp()));
        }
        return meanings;
    }

    private Stream<OpDefNode> callees(OpApplNode call) {
        Stream<SymbolNode> passed = argumentsOf(call.getOperator()).stream()
                .flatMap(given -> given instanceof OpArgNode operator ? Stream.of(operator.getOp()) : Stream.empty());
        return Stream.concat(Stream.of(call.getOperator()), passed)
                .flatMap(name -> name instanceof OpDefNode callee && callee.getBody() != null
                        ? Stream.of(callee)
                        : Stream.empty());
    }

    /** The names of the variables that this call primes under an instance's {@code ENABLED}, where they mean others. */
    private Stream<String> confused(OpApplNode call, OpDefNode callee) {
        Set<String> renamed = renamedIn(callee.getBody()).collect(toSet());
        if (renamed.isEmpty() || callee.getArity() == 0) {
            return Stream.empty();
        }
        List<SemanticNode> inside = Syntax.closure(List.of(callee));
        Set<SemanticNode> enabled =
                readBy(Syntax.applications(inside, "ENABLED", "$WF", "$SF").toList());
        Set<SemanticNode> primedInside = primedIn(inside);
        List<SemanticNode> primed = new ArrayList<>();
        for (int i = 0; i < callee.getArity(); i++) {
            SymbolNode parameter = callee.getParams()[i];
            if (enabled.contains(parameter)) {
                Set<SemanticNode> read = readBy(List.of(call.getArgs()[i]));
                if (!primedInside.contains(parameter)) {
                    read.retainAll(primedIn(Syntax.closure(read)));
                }
                primed.addAll(read);
            }
        }
        return primed.stream()
                .flatMap(PassedActions::variable)
                .filter(renamed::contains)
                .sorted();
    }

    /** The variables of an instance that stand for anything but a variable of the same name. */
    private static Stream<String> renamedIn(SemanticNode body) {
        return body instanceof SubstInNode instance
                ? Stream.concat(
                        Stream.of(instance.getSubsts()).flatMap(PassedActions::renamedBy),
                        renamedIn(instance.getBody()))
                : Stream.empty();
    }

    private static Stream<String> renamedBy(Subst substitution) {
        return variable(substitution.getOp())
                .filter(name -> variable(Syntax.named(substitution.getExpr())).noneMatch(name::equals));
    }

    private static Stream<String> variable(@Nullable SemanticNode node) {
        return node instanceof SymbolNode name && name.getKind() == ASTConstants.VariableDeclKind
                ? Stream.of(name.getName().toString())
                : Stream.empty();
    }

    private Set<SemanticNode> primedIn(List<SemanticNode> nodes) {
        return readBy(nodes.stream().flatMap(PassedActions::primedPart).toList());
    }

    /** An action of another instance is taken to prime all that is substituted there. */
    private static Stream<SemanticNode> primedPart(SemanticNode node) {
        if (node instanceof OpApplNode use) {
            return switch (use.getOperator().getName().toString()) {
                case "'", "UNCHANGED", "$WF", "$SF" -> Stream.of(use.getArgs()[0]);
                case "$SquareAct", "$AngleAct" -> Stream.of(use.getArgs()[1]);
                default -> Stream.empty();
            };
        }
        return node instanceof SubstInNode instance && instance.getLevel() == LevelConstants.ActionLevel
                ? Stream.of(node)
                : Stream.empty();
    }

    /** Each alone, since a parameter that is bound within one may be free in another. */
    private Set<SemanticNode> readBy(Collection<? extends SemanticNode> expressions) {
        Set<SemanticNode> read = new HashSet<>();
        expressions.forEach(expression -> read.addAll(Syntax.readBy(expression, this::argumentsOf)));
        return read;
    }
}
