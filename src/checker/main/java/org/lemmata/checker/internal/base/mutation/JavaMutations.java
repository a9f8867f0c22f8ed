package org.lemmata.checker.internal.base.mutation;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssertTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.mutation.Mutation.Kind;

/** Makes the mutations of a Java source. Each keeps the lines where they are, since lock-step reads the comments on them. */
public final class JavaMutations extends TreePathScanner<@Nullable Void, String> {
    private static final Pattern PATTERN = Pattern.compile("\\binstanceof +[\\w.]+(<.*>)? +\\w");

    private final Path file;
    private final String source;
    private final CompilationUnitTree unit;
    private final Trees trees;
    private final Mutations mutations;

    private JavaMutations(Path file, String source, CompilationUnitTree unit, Trees trees) {
        this.file = file;
        this.source = source;
        this.unit = unit;
        this.trees = trees;
        mutations = new Mutations(file);
    }

    /** The unit must have its names resolved. */
    public static List<Mutation> of(Path file, String source, CompilationUnitTree unit, Trees trees) {
        JavaMutations scanner = new JavaMutations(file, source, unit, trees);
        scanner.scan(new TreePath(unit), "");
        return scanner.mutations.all();
    }

    /** It leaves out what the compiler has added, and what is no part of the algorithm. */
    @Override
    public @Nullable Void scan(@Nullable Tree tree, String outer) {
        if (tree == null || end(tree) < 0 || tree instanceof AnnotationTree || tree instanceof AssertTree) {
            return null;
        }
        String place = tree instanceof ClassTree type && !type.getSimpleName().isEmpty()
                ? type.getSimpleName().toString()
                : tree instanceof MethodTree method ? outer + "." + method.getName() : outer;
        condition(tree).ifPresent(test -> guard(test, place));
        if (tree instanceof LiteralTree literal && !(getCurrentPath().getLeaf() instanceof CaseTree)) {
            constant(literal, place);
        } else if (tree instanceof BinaryTree both) {
            operands(both, place);
        } else if (tree instanceof ExpressionStatementTree statement) {
            drop(statement, place);
        } else if (tree instanceof MethodInvocationTree call) {
            ownerOfAccess(call).ifPresent(type -> access(call, type, place));
        } else if (tree instanceof BlockTree block) {
            swaps(block.getStatements(), place);
        } else if (tree instanceof VariableTree field
                && field.getModifiers().getFlags().contains(Modifier.VOLATILE)) {
            add(Kind.WEAKEN, field, text(field).replaceFirst("\\bvolatile\\b", ""), place);
        }
        return super.scan(tree, place);
    }

    private static Optional<ExpressionTree> condition(Tree tree) {
        ExpressionTree test = null;
        if (tree instanceof IfTree choice) {
            test = choice.getCondition();
        } else if (tree instanceof ConditionalExpressionTree choice) {
            test = choice.getCondition();
        } else if (tree instanceof WhileLoopTree loop) {
            test = loop.getCondition();
        } else if (tree instanceof DoWhileLoopTree loop) {
            test = loop.getCondition();
        } else if (tree instanceof ForLoopTree loop) {
            test = loop.getCondition();
        }
        return Optional.ofNullable(test instanceof ParenthesizedTree outer ? outer.getExpression() : test)
                .filter(inner -> !(inner instanceof LiteralTree));
    }

    /** A guard is still evaluated, since it may make an access. */
    private void guard(ExpressionTree test, String place) {
        add(Kind.ALWAYS, test, "((" + text(test) + ") || true)", place);
        add(Kind.NEVER, test, "((" + text(test) + ") && false)", place);
        add(Kind.NEGATE, test, "!(" + text(test) + ")", place);
    }

    private void operands(BinaryTree both, String place) {
        for (ExpressionTree part : List.of(both.getLeftOperand(), both.getRightOperand())) {
            if (both.getKind() == Tree.Kind.CONDITIONAL_AND && part.getKind() != both.getKind()) {
                add(Kind.ALWAYS, part, "((" + text(part) + ") || true)", place);
            } else if (both.getKind() == Tree.Kind.CONDITIONAL_OR && part.getKind() != both.getKind()) {
                add(Kind.NEVER, part, "((" + text(part) + ") && false)", place);
            }
        }
    }

    private void constant(LiteralTree literal, String place) {
        String value = text(literal);
        String name = Mutations.within(value, text(getCurrentPath().getLeaf()));
        if (literal.getKind() == Tree.Kind.INT_LITERAL || literal.getKind() == Tree.Kind.LONG_LITERAL) {
            edit(Kind.PLUS_ONE, start(literal), end(literal), name, "(" + value + " + 1)", place);
            edit(Kind.MINUS_ONE, start(literal), end(literal), name, "(" + value + " - 1)", place);
        } else if (literal.getKind() == Tree.Kind.BOOLEAN_LITERAL && !isEndlessLoop()) {
            edit(Kind.NEGATE, start(literal), end(literal), name, "!" + value, place);
        }
    }

    private boolean isEndlessLoop() {
        return getCurrentPath().getLeaf() instanceof ParenthesizedTree
                && getCurrentPath().getParentPath().getLeaf() instanceof WhileLoopTree;
    }

    private void drop(ExpressionStatementTree statement, String place) {
        ExpressionTree effect = statement.getExpression();
        Optional<Element> target = target(effect).flatMap(this::element);
        boolean isForced = target.filter(variable -> variable.getModifiers().contains(Modifier.FINAL))
                .isPresent();
        if (!isForced
                && !text(effect).matches("(?s)(super|this)\\(.*")
                && !(getCurrentPath().getLeaf() instanceof ForLoopTree)) {
            Kind kind = isWrite(effect) ? Kind.DROP_WRITE : target.isPresent() ? Kind.LEAVE_UNCHANGED : Kind.DROP_CALL;
            add(kind, statement, "{ if (false) " + text(statement) + " }", place);
        }
    }

    private void access(MethodInvocationTree call, String type, String place) {
        MemberSelectTree method = (MemberSelectTree) call.getMethodSelect();
        String name = method.getIdentifier().toString();
        String receiver = text(method.getExpression());
        String rest = source.substring(end(method), end(call));
        new TreeMap<>(AccessModes.weaker(type, name))
                .forEach((kind, weaker) -> add(kind, call, receiver + "." + weaker + rest, place));
        if (name.equals("compareAndSet")) {
            List<ExpressionTree> arguments = new ArrayList<>(call.getArguments());
            arguments.remove(arguments.size() - 2);
            String write = receiver + ".getAndSet("
                    + arguments.stream().map(this::text).collect(joining(", ")) + ")";
            boolean isStatement = getCurrentPath().getLeaf() instanceof ExpressionStatementTree;
            add(Kind.PLAIN_WRITE, call, isStatement ? write : "((Object) " + write + " == null || true)", place);
        }
    }

    /** Two writes, each on a line of its own. A constructor's are of an object that no other thread has yet. */
    private void swaps(List<? extends StatementTree> statements, String place) {
        for (int i = 1; i < statements.size() && !place.endsWith("<init>"); i++) {
            if (statements.get(i - 1) instanceof ExpressionStatementTree first
                    && statements.get(i) instanceof ExpressionStatementTree second
                    && isWrite(first.getExpression())
                    && isWrite(second.getExpression())) {
                String between = source.substring(end(first), start(second));
                edit(
                        Kind.SWAP,
                        start(first),
                        end(second),
                        text(first) + " " + text(second),
                        text(second) + between + text(first),
                        place);
            }
        }
    }

    private boolean isWrite(ExpressionTree effect) {
        if (effect instanceof MethodInvocationTree call) {
            return ownerOfAccess(call).isPresent()
                    && AccessModes.writes(((MemberSelectTree) call.getMethodSelect())
                            .getIdentifier()
                            .toString());
        }
        return target(effect)
                .filter(variable -> variable instanceof ArrayAccessTree
                        || element(variable)
                                .filter(known -> known.getKind().isField())
                                .isPresent())
                .isPresent();
    }

    private static Optional<ExpressionTree> target(ExpressionTree effect) {
        return Optional.ofNullable(
                effect instanceof AssignmentTree assignment
                        ? assignment.getVariable()
                        : effect instanceof CompoundAssignmentTree update
                                ? update.getVariable()
                                : effect instanceof UnaryTree step ? step.getExpression() : null);
    }

    /** The class of a method of {@code VarHandle} or of an atomic class. */
    private Optional<String> ownerOfAccess(MethodInvocationTree call) {
        return Optional.of(call.getMethodSelect())
                .filter(MemberSelectTree.class::isInstance)
                .flatMap(this::element)
                .map(method -> String.valueOf(method.getEnclosingElement()))
                .filter(AccessModes::hasAccesses);
    }

    private Optional<Element> element(Tree tree) {
        return Optional.ofNullable(trees.getElement(new TreePath(getCurrentPath(), tree)));
    }

    /** The code that a pattern guards would not compile without it. */
    private void add(Kind kind, Tree at, String replacement, String place) {
        if (!(at instanceof ExpressionTree && PATTERN.matcher(text(at)).find())) {
            edit(kind, start(at), end(at), text(at), replacement, place);
        }
    }

    private void edit(Kind kind, int start, int end, String text, String replacement, String place) {
        long lost = source.substring(start, end).lines().count()
                - replacement.lines().count();
        String kept = replacement + "\n".repeat((int) Math.max(0, lost));
        mutations.add(
                (int) unit.getLineMap().getLineNumber(start),
                place,
                kind,
                text.replaceAll("// .*", ""),
                sources -> sources.with(file, source.substring(0, start) + kept + source.substring(end)));
    }

    private String text(Tree tree) {
        return end(tree) < 0 ? "" : source.substring(start(tree), end(tree));
    }

    private int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree);
    }
}
