package org.lemmata.checker.internal.base.mutation;

import static java.util.Objects.requireNonNull;
import static org.lemmata.checker.internal.base.mutation.ModuleEditor.argument;
import static org.lemmata.checker.internal.base.tla.Syntax.applies;

import java.util.List;
import java.util.function.UnaryOperator;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.mutation.Mutation.Kind;
import org.lemmata.checker.internal.base.tla.Specification;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;

/** The mutations of code for {@code Machine}, which is a sequence of accesses. */
record MachineMutations(ModuleEditor editor, Specification spec) {
    private static final List<String> ACCESSES = List.of("Read", "Await", "Write", "Cas", "Increment", "Making");

    /** Where Machine decides whether a compare-and-set succeeds. */
    private static final String COMPARISON = "Held(frame) = frame.old";

    void visit(SemanticNode node) {
        if (isAccess(node, List.of("Write", "Increment"))) {
            rewrite(Kind.DROP_WRITE, node, "[theAccess EXCEPT !.does = \"read\"]", UnaryOperator.identity());
        } else if (isAccess(node, List.of("Cas")) && spec.modules().containsKey("Machine")) {
            rewrite(Kind.DROP_WRITE, node, "[theAccess EXCEPT !.new = theAccess.old]", UnaryOperator.identity());
            rewrite(
                    Kind.PLAIN_WRITE,
                    node,
                    "[theField \\in DOMAIN theAccess \\cup {\"plain\"} |-> IF theField = \"plain\" THEN TRUE ELSE theAccess[theField]]",
                    this::withPlainWrites);
        } else if (applies(node, "\\o")) {
            SemanticNode left = argument(node, 0);
            swap(applies(left, "\\o") ? argument(left, 1) : left, argument(node, 1));
        }
    }

    private void rewrite(Kind kind, SemanticNode access, String frame, UnaryOperator<Sources> elsewhere) {
        editor.add(
                kind,
                access,
                editor.text(access),
                text -> text.wrap(access.getLocation(), "(LET theAccess == ", "[1] IN <<" + frame + ">>)"),
                elsewhere);
    }

    /** A plain write in its place would get the old value, where the code that follows expects to be told of success. */
    private Sources withPlainWrites(Sources sources) {
        Specification.Source machine = requireNonNull(spec.modules().get("Machine"));
        if (!machine.text().contains(COMPARISON)) {
            throw new InputException("Machine is not the kit's");
        }
        return sources.with(
                machine.file(),
                machine.text().replace(COMPARISON, "(\"plain\" \\in DOMAIN frame \\/ " + COMPARISON + ")"));
    }

    private void swap(SemanticNode first, SemanticNode second) {
        String one = editor.text(first).replaceAll("\\s+", " ");
        String other = editor.text(second).replaceAll("\\s+", " ");
        if (isAccess(first, ACCESSES) && isAccess(second, ACCESSES) && !(one + other).matches(".*(/\\\\|\\\\/).*")) {
            editor.add(
                    Kind.SWAP,
                    first,
                    one + " \\o " + other,
                    text -> text.replace(second.getLocation(), one).replace(first.getLocation(), other),
                    UnaryOperator.identity());
        }
    }

    /** Whether it is one of these operators of the kit, or a definition that only gives one a name. */
    private static boolean isAccess(SemanticNode node, List<String> names) {
        if (!(node instanceof OpApplNode application
                && application.getOperator() instanceof OpDefNode operator
                && operator.getBody() != null
                && !operator.getInRecursive())) {
            return false;
        }
        OpDefNode definition = operator.getSource();
        return definition.getLocation().source().equals("Accesses")
                ? names.contains(definition.getName().toString())
                : isAccess(definition.getBody(), names);
    }
}
