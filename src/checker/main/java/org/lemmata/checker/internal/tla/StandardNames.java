package org.lemmata.checker.internal.tla;

import java.util.List;
import java.util.Map;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;

/** TLC runs its own Java for these operators in any module of the standard name, whatever that module says. */
final class StandardNames {
    private static final Map<String, List<String>> IN_JAVA = Map.of(
            "FiniteSets",
            List.of("IsFiniteSet", "Cardinality"),
            "Sequences",
            List.of("Seq", "Len", "Head", "Tail", "Append", "\\o", "SubSeq", "SelectSeq"),
            "Bags",
            List.of(("EmptyBag IsABag BagCardinality BagIn CopiesIn \\oplus \\ominus BagUnion \\sqsubseteq"
                            + " BagOfAll BagToSet SetToBag")
                    .split(" ", -1)));

    private StandardNames() {}

    /** Refuses a model that uses the user's own definition of one. A copy of the standard one will do. */
    static void refuseChanged(Specification spec, List<SemanticNode> used) {
        for (SemanticNode node : used) {
            if (node instanceof OpDefNode definition && definition.getBody() != null) {
                OpDefNode source = definition.getSource();
                String module = source.getLocation().source();
                String name = source.getName().toString();
                spec.locate(source)
                        .filter(place -> IN_JAVA.getOrDefault(module, List.of()).contains(name)
                                && !standardText(spec, module).contains(Syntax.text(source.getBody())))
                        .ifPresent(place -> {
                            throw place.error("TLC would ignore this definition of " + name
                                    + ", and use that of the standard module " + module
                                    + "; rename your module, or delete it to use the standard one");
                        });
            }
        }
    }

    private static String standardText(Specification spec, String module) {
        return spec.toolbox().module(module).orElse("").replaceAll("(?s:\\(\\*.*?\\*\\))|\\\\\\*.*|\\s", "");
    }
}
