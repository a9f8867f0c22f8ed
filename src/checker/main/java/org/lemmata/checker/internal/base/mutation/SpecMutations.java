package org.lemmata.checker.internal.base.mutation;

import static org.lemmata.checker.internal.base.mutation.ModuleEditor.argument;
import static org.lemmata.checker.internal.base.mutation.ModuleEditor.arguments;
import static org.lemmata.checker.internal.base.tla.Syntax.applies;

import java.util.List;
import java.util.function.UnaryOperator;
import org.lemmata.checker.internal.base.mutation.Mutation.Kind;
import org.lemmata.checker.internal.base.tla.Algorithm;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Syntax;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.LevelNode;
import tla2sany.semantic.NumeralNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.StringNode;

/** Makes the mutations of a module: those that any TLA+ has, and through their own classes those of PlusCal and Machine. */
public final class SpecMutations {
    private static final String[] AND = {"\\land", "$ConjList"};
    private static final String[] OR = {"\\lor", "$DisjList"};

    private final ModuleEditor editor;
    private final MachineMutations machine;
    private boolean isInitial;

    private SpecMutations(ModuleEditor editor, MachineMutations machine) {
        this.editor = editor;
        this.machine = machine;
    }

    /** Those of some definitions of one module. */
    public static List<Mutation> of(
            Specification spec, Specification.Source module, List<Algorithm.Definition> definitions) {
        ModuleEditor editor = new ModuleEditor(module);
        SpecMutations walker = new SpecMutations(editor, new MachineMutations(editor, spec));
        for (Algorithm.Definition definition : definitions) {
            editor.place = definition.name();
            walker.isInitial = definition.isInitial();
            if (!(definition.name().equals("Terminating") && editor.isTranslated(definition.body()))) {
                walker.visit(definition.body(), definition.body());
            }
        }
        new PlusCalSwaps(editor).addAmong(definitions);
        return editor.all();
    }

    private void visit(SemanticNode node, SemanticNode parent) {
        if (isControl(node) || applies(node, "UNCHANGED", "Assert", "Print", "PrintT")) {
            return;
        } else if (node instanceof NumeralNode number && number.useVal()) {
            shift(number, parent);
        } else if (applies(node, "TRUE", "FALSE")) {
            constant(Kind.NEGATE, node, parent, applies(node, "TRUE") ? "FALSE" : "TRUE");
        } else if (applies(node, "$IfThenElse")) {
            test(argument(node, 0), isCompareAndSet(node) ? Kind.PLAIN_WRITE : Kind.ALWAYS);
        } else if (applies(node, "$SubsetOf")) {
            test(argument(node, 0), Kind.ALWAYS);
        } else if (applies(node, "$Case")) {
            arguments(node).stream()
                    .map(arm -> argument(arm, 0))
                    .filter(guard -> guard != null && !isDispatch(guard))
                    .forEach(guard -> test(guard, Kind.ALWAYS));
        } else if (applies(node, AND) || applies(node, OR)) {
            operands(node);
        } else if (isAssignment(node)) {
            assignment(node);
        } else if (node instanceof OpArgNode argument
                && argument.getOp() instanceof OpDefNode lambda
                && lambda.getName().toString().equals("LAMBDA")) {
            visit(lambda.getBody(), lambda.getBody());
        }
        machine.visit(node);
        Syntax.children(node)
                .filter(child -> !(applies(node, "$FcnApply") && child instanceof NumeralNode))
                .filter(child -> !(applies(node, AND) && applies(child, "TRUE")))
                .forEach(child -> visit(child, node));
    }

    /** A translation's own bookkeeping, of which the algorithm's author has written nothing. */
    private boolean isControl(SemanticNode node) {
        return applies(node, "=")
                && editor.isTranslated(node)
                && editor.text(argument(node, 0)).matches("(pc|stack)\\b.*");
    }

    /** Such as {@code at = "Link"}, which only says whose code follows. */
    private static boolean isDispatch(SemanticNode guard) {
        return applies(guard, "=") && argument(guard, 1) instanceof StringNode;
    }

    private static boolean isAssignment(SemanticNode node) {
        return applies(node, "=", "\\in")
                && applies(argument(node, 0), "'")
                && arguments(argument(argument(node, 0), 0)).isEmpty();
    }

    /** PlusCal's {@code if (x = old) x := new}. */
    private boolean isCompareAndSet(SemanticNode choice) {
        SemanticNode then = argument(choice, 1);
        return editor.isTranslated(choice)
                && applies(argument(choice, 0), "=")
                && arguments(then).stream()
                        .filter(SpecMutations::isAssignment)
                        .filter(write -> !isControl(write))
                        .map(write -> editor.text(argument(argument(write, 0), 0)))
                        .anyMatch(variable -> editor.text(argument(choice, 0)).matches("(?s)" + variable + "\\b.*"));
    }

    private void shift(NumeralNode number, SemanticNode parent) {
        constant(Kind.PLUS_ONE, number, parent, String.valueOf(number.val() + 1L));
        if (number.val() > 0) {
            constant(Kind.MINUS_ONE, number, parent, String.valueOf(number.val() - 1));
        }
    }

    private void constant(Kind kind, SemanticNode node, SemanticNode parent, String value) {
        editor.add(
                kind,
                node,
                Mutations.within(editor.text(node), editor.text(parent)),
                text -> text.replace(node.getLocation(), value),
                UnaryOperator.identity());
    }

    private void test(SemanticNode guard, Kind ifAlways) {
        fix(ifAlways, guard, "TRUE");
        fix(Kind.NEVER, guard, "FALSE");
        negate(guard);
    }

    /** The guards of an action, and the parts of a condition. The conjuncts of an initial predicate give variables their values. */
    private void operands(SemanticNode junction) {
        boolean isAction = ((LevelNode) junction).getLevel() > LevelConstants.VariableLevel;
        for (SemanticNode part : arguments(junction)) {
            if (((LevelNode) part).getLevel() > LevelConstants.VariableLevel
                    || (isInitial && ((LevelNode) part).getLevel() == LevelConstants.VariableLevel)
                    || ((LevelNode) junction).getLevel() > LevelConstants.ActionLevel
                    || applies(part, "TRUE", "FALSE", "Assert", "PrintT")
                    || applies(part, applies(junction, AND) ? AND : OR)
                    || isControl(part)) {
                continue;
            }
            if (applies(junction, AND)) {
                fix(Kind.ALWAYS, part, "TRUE");
            } else {
                fix(Kind.NEVER, part, "FALSE");
            }
            if (isAction) {
                negate(part);
            }
        }
    }

    private void assignment(SemanticNode node) {
        String variable = editor.text(argument(argument(node, 0), 0));
        if (!editor.text(argument(node, 1)).equals(variable)) {
            editor.add(
                    editor.isTranslated(node) ? Kind.DROP_WRITE : Kind.LEAVE_UNCHANGED,
                    node,
                    text -> text.replace(node.getLocation(), variable + "' = " + variable));
        }
    }

    private void fix(Kind kind, SemanticNode guard, String value) {
        editor.add(kind, guard, text -> text.replace(guard.getLocation(), value));
    }

    private void negate(SemanticNode guard) {
        editor.add(Kind.NEGATE, guard, text -> text.wrap(guard.getLocation(), "(~(", "))"));
    }
}
