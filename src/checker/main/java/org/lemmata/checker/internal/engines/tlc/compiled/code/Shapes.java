package org.lemmata.checker.internal.engines.tlc.compiled.code;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tla2sany.semantic.NumeralNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;

/** Questions about the text of an expression, and of all that it names. */
final class Shapes {
    private static final Set<String> PRIMING = Set.of("'", "UNCHANGED", "$SquareAct", "$AngleAct", "ENABLED", "\\cdot");
    private static final Set<String> TEMPORAL =
            Set.of("[]", "<>", "~>", "-+->", "$WF", "$SF", "$TemporalExists", "$TemporalForall");
    private static final int MOST_INLINED = 14;

    private final Resolver resolver;
    private final Map<List<Object>, Boolean> recursive = new HashMap<>();

    Shapes(Resolver resolver) {
        this.resolver = resolver;
    }

    /** A literal or a name, which costs less to evaluate than to keep. */
    static boolean isAtom(SemanticNode node) {
        return node instanceof NumeralNode
                || node instanceof StringNode
                || (node instanceof OpApplNode use
                        && use.getArgs().length == 0
                        && !(use.getOperator() instanceof OpDefNode));
    }

    /** Whether a call would cost more than its body, which has no loop. */
    static boolean isSmall(SemanticNode body) {
        return size(body) <= MOST_INLINED;
    }

    private static int size(SemanticNode node) {
        if (node instanceof SubstInNode instance) {
            return size(instance.getBody());
        }
        boolean loops = node instanceof OpApplNode use && use.getBdedQuantSymbolLists() != null;
        return (loops ? MOST_INLINED : 0)
                + 1
                + children(node).mapToInt(Shapes::size).sum();
    }

    boolean hasPrime(SemanticNode node, Scope scope) {
        return uses(PRIMING, node, scope);
    }

    boolean isTemporal(SemanticNode node, Scope scope) {
        return uses(TEMPORAL, node, scope);
    }

    private boolean uses(Set<String> operators, SemanticNode node, Scope scope) {
        return reaches(
                node,
                scope,
                part -> part instanceof OpApplNode use
                        && operators.contains(use.getOperator().getName().toString()));
    }

    /** Being declared so is not enough: the parser marks all definitions that stand among recursive ones. */
    boolean isRecursive(OpDefNode definition, Scope home) {
        return definition.getInRecursive()
                && recursive.computeIfAbsent(
                        List.of(definition.getUid()),
                        unused -> reaches(
                                definition.getBody(),
                                home,
                                part -> name(part).stream().anyMatch(name -> name.getUid() == definition.getUid())));
    }

    private record Place(SemanticNode node, Scope scope) {}

    private boolean reaches(SemanticNode start, Scope scope, Predicate<SemanticNode> sought) {
        Set<List<Object>> seen = new HashSet<>();
        Deque<Place> pending = new ArrayDeque<>(List.of(new Place(start, scope)));
        while (!pending.isEmpty()) {
            Place place = pending.remove();
            if (sought.test(place.node())) {
                return true;
            }
            children(place.node()).forEach(child -> pending.add(new Place(child, place.scope())));
            name(place.node())
                    .flatMap(name -> behind(name, place.scope()))
                    .filter(next -> seen.add(List.of(next.node().getUid(), next.scope())))
                    .ifPresent(pending::add);
        }
        return false;
    }

    private Optional<Place> behind(SymbolNode name, Scope scope) {
        Binding binding = scope.find(name).orElse(null);
        if (binding instanceof Binding.Named named) {
            return Optional.of(new Place(named.node, named.scope));
        }
        if (binding instanceof Binding.Defined defined) {
            Scope home = defined.scope.get();
            return home.find(defined.operator).orElse(null) == binding
                    ? Optional.of(new Place(((OpDefNode) defined.operator).getBody(), home))
                    : behind(defined.operator, home);
        }
        return binding != null
                ? Optional.empty()
                : resolver.text(name, scope).map(text -> new Place(text.node(), text.scope()));
    }

    private static Optional<SymbolNode> name(SemanticNode node) {
        return node instanceof OpApplNode use
                ? Optional.of(use.getOperator())
                : node instanceof OpArgNode passed ? Optional.of(passed.getOp()) : Optional.empty();
    }

    private static Stream<SemanticNode> children(SemanticNode node) {
        return Stream.ofNullable(node.getChildren()).flatMap(Stream::of).filter(Objects::nonNull);
    }
}
