package org.lemmata.checker.internal.base.tla;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tla2sany.semantic.InstanceNode;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;

/** If an {@code INSTANCE} without a name brings in a definition whose name is taken, the parser drops it and goes on. */
final class NameClashes {
    private NameClashes() {}

    /** What a definition says: its text, and that of the substitutions which it reads. */
    private record Meaning(String body, Set<String> substitutions) {}

    /** Refuses a model that uses a name which two other modules, or two instances of one, define differently. */
    static void refuse(Specification spec, List<SemanticNode> used) {
        for (ModuleNode module : spec.parsedModules()) {
            for (InstanceNode instance : module.getInstances()) {
                if (instance.getName() == null) {
                    Stream.of(instance.getModule().getOpDefs())
                            .filter(offered -> isDropped(offered, instance, module, used))
                            .findFirst()
                            .ifPresent(dropped -> refuse(spec, instance, dropped));
                }
            }
        }
    }

    private static void refuse(Specification spec, InstanceNode instance, OpDefNode dropped) {
        spec.locate(instance).ifPresent(place -> {
            throw place.error("this INSTANCE defines " + dropped.getName() + ", which already means something else,"
                    + " so its definition would be ignored; name the instance, as in I == INSTANCE ...");
        });
    }

    /** A definition that the module makes itself is plainly the one that it means. */
    private static boolean isDropped(
            OpDefNode offered, InstanceNode instance, ModuleNode module, List<SemanticNode> used) {
        return !offered.isLocal()
                && offered.getBody() != null
                && Optional.ofNullable(module.getOpDef(offered.getName()))
                        .filter(kept -> kept.getBody() != null && used.contains(kept))
                        .filter(kept -> !kept.getSource()
                                .getLocation()
                                .source()
                                .equals(module.getLocation().source()))
                        .filter(kept -> !meaning(kept).equals(meaning(offered, Instances.substitutions(instance))))
                        .isPresent();
    }

    private static Meaning meaning(OpDefNode definition, Subst... around) {
        List<Subst> substitutions = new ArrayList<>(List.of(around));
        SemanticNode body = definition.getBody();
        while (body instanceof SubstInNode instance) {
            substitutions.addAll(List.of(instance.getSubsts()));
            body = instance.getBody();
        }
        List<SemanticNode> parts = Syntax.closure(List.of(body));
        return new Meaning(
                Syntax.text(body),
                substitutions.stream()
                        .filter(substitution -> !substitution.isImplicit()
                                && parts.stream()
                                        .anyMatch(part -> Syntax.isSame(substitution.getOp(), Syntax.named(part))))
                        .map(substitution ->
                                List.of(substitution.getOp().getName().toString(), Syntax.text(substitution.getExpr())))
                        .filter(sides -> !sides.get(0).equals(sides.get(1)))
                        .map(sides -> String.join(" <- ", sides))
                        .collect(Collectors.toSet()));
    }
}
