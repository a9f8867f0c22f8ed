package org.lemmata.checker.internal.base.tla;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;
import tla2sany.st.SyntaxTreeConstants;
import tla2sany.st.TreeNode;

/** Questions about the parser's trees. */
public final class Syntax {
    private Syntax() {}

    /** The nodes that make up these, with those of every definition that they use. */
    static List<SemanticNode> closure(Collection<? extends SemanticNode> roots) {
        Set<SemanticNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<SemanticNode> nodes = new ArrayList<>();
        Deque<SemanticNode> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            SemanticNode node = pending.remove();
            if (seen.add(node)) {
                nodes.add(node);
                parts(node).forEach(pending::add);
            }
        }
        return nodes;
    }

    /** All that a node reads, given what its free parameters may stand for. Leaves out the insides of instances, whose names are their own. */
    static Set<SemanticNode> readBy(
            SemanticNode start, Function<SymbolNode, Collection<? extends SemanticNode>> meanings) {
        Set<SemanticNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<SemanticNode> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            SemanticNode node = pending.remove();
            if (!seen.add(node)) {
                continue;
            }
            if (node instanceof OpDefNode definition && definition.getBody() != null) {
                seen.addAll(List.of(definition.getParams()));
                pending.add(definition.getBody());
            } else if (node instanceof SymbolNode name) {
                pending.addAll(meanings.apply(name));
            } else if (node instanceof SubstInNode instance) {
                Stream.of(instance.getSubsts()).map(Subst::getExpr).forEach(pending::add);
            } else {
                Stream.concat(Stream.ofNullable(named(node)), children(node)).forEach(pending::add);
            }
        }
        return seen;
    }

    /** The definitions that an expression names itself, without looking into them. */
    static Stream<OpDefNode> definitionsNamedIn(SemanticNode expression) {
        List<SemanticNode> own =
                Stream.ofNullable(expression.getChildren()).flatMap(Stream::of).toList();
        return parts(expression)
                .flatMap(part -> part instanceof OpDefNode definition && !own.contains(part)
                        ? Stream.of(definition)
                        : definitionsNamedIn(part));
    }

    private static Stream<SemanticNode> parts(SemanticNode node) {
        return Stream.concat(children(node), Stream.ofNullable(named(node)).filter(OpDefNode.class::isInstance));
    }

    public static Stream<SemanticNode> children(SemanticNode node) {
        return Stream.ofNullable(node.getChildren()).flatMap(Stream::of).filter(Objects::nonNull);
    }

    /** The operator that an expression applies, or passes as an argument. */
    static @Nullable SymbolNode named(SemanticNode node) {
        return node instanceof OpApplNode application
                ? application.getOperator()
                : node instanceof OpArgNode argument ? argument.getOp() : null;
    }

    /** The applications, among these nodes, of any of the named operators. */
    static Stream<OpApplNode> applications(List<SemanticNode> nodes, String... operators) {
        return nodes.stream().filter(node -> applies(node, operators)).map(OpApplNode.class::cast);
    }

    public static boolean applies(SemanticNode node, String... operators) {
        return node instanceof OpApplNode application
                && List.of(operators)
                        .contains(application.getOperator().getName().toString());
    }

    static boolean isSame(SemanticNode node, @Nullable SemanticNode other) {
        return other != null && node.getUid() == other.getUid();
    }

    /** An expression as it is written, without comments or spaces. */
    static String text(SemanticNode node) {
        return text(node.getTreeNode());
    }

    private static String text(TreeNode node) {
        // A rule of the grammar has its name for an image, even if it matched nothing.
        boolean isRule =
                node.getKind() > SyntaxTreeConstants.NULL_ID && node.getImage().startsWith("N_");
        return isRule ? Stream.of(node.heirs()).map(Syntax::text).collect(joining()) : node.getImage();
    }

    /** What an expression stands for, looking through the names of definitions. */
    static SemanticNode expand(SemanticNode node) {
        SemanticNode current = node;
        while (current instanceof OpApplNode application
                && application.getOperator() instanceof OpDefNode definition
                && definition.getBody() != null
                && !definition.getInRecursive()) {
            current = definition.getBody();
        }
        return current;
    }
}
