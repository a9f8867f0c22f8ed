package org.lemmata.checker.internal.base.tla;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.InstanceNode;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpArgNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;

/**
 * If a model and a module that it instantiates both extend the module that declares {@code N}, then after
 * {@code WITH N <- 0} one declaration has two meanings. This finds where TLC would take one for the other.
 */
public final class SharedNames {
    private final Specification spec;

    /** For each parameter or constant that is an operator, the operators that it may stand for. */
    private final Map<SymbolNode, List<SymbolNode>> meanings = new HashMap<>();

    private final List<Passing> passings = new ArrayList<>();

    /** An operator that is evaluated inside an instance, though it is named outside. */
    private record Passing(OpArgNode operator, SubstInNode instance) {}

    private SharedNames(Specification spec) {
        this.spec = spec;
    }

    /** The modules that an instance extends while it gives another meaning to one of their constants, which is the root's too. */
    public static List<ModuleNode> modulesWithOtherConstants(ModuleNode root, List<ModuleNode> all) {
        return Syntax.closure(all).stream()
                .flatMap(node -> node instanceof SubstInNode use
                        ? extendedWithOtherConstants(root, use.getInstantiatedModule(), use.getSubsts())
                        : node instanceof InstanceNode unit
                                ? extendedWithOtherConstants(root, unit.getModule(), Instances.substitutions(unit))
                                : Stream.empty())
                .distinct()
                .toList();
    }

    private static Stream<ModuleNode> extendedWithOtherConstants(
            ModuleNode root, ModuleNode instantiated, Subst[] substitutions) {
        List<SymbolNode> shared = changed(substitutions)
                .filter(List.of(root.getConstantDecls())::contains)
                .toList();
        return instantiated.getExtendedModuleSet().stream()
                .filter(module -> Stream.of(module.getConstantDecls()).anyMatch(shared::contains));
    }

    private static Stream<SymbolNode> changed(Subst[] substitutions) {
        return Stream.of(substitutions)
                .filter(substitution -> !Syntax.isSame(substitution.getOp(), Syntax.named(substitution.getExpr())))
                .map(Subst::getOp);
    }

    /** TLC evaluates an operator that is passed into an instance with the instance's meanings. Says where that matters. */
    public static Optional<String> misreadIn(Specification spec, Config config) {
        SharedNames names = new SharedNames(spec);
        List<SemanticNode> roots = new ArrayList<>(List.of(spec.root().getAssumptions()));
        for (Config.Entry entry : config.entries()) {
            spec.anyDefinition(entry.replacement().orElse(entry.name())).ifPresent(definition -> {
                roots.add(definition);
                Stream.of(spec.root().getConstantDecls())
                        .filter(constant -> constant.getName().toString().equals(entry.name()))
                        .forEach(constant -> names.meaningsOf(constant).add(definition));
            });
        }
        List<SemanticNode> used = Syntax.closure(roots);
        used.forEach(names::note);
        return names.passings.stream()
                .flatMap(passing -> names.misread(passing).stream())
                .findFirst()
                .or(() -> PassedActions.misreadIn(spec, used));
    }

    private void note(SemanticNode node) {
        if (node instanceof SubstInNode instance) {
            for (Subst substitution : instance.getSubsts()) {
                note(substitution.getOp(), substitution.getExpr(), instance);
            }
        } else if (node instanceof OpApplNode use
                && use.getOperator() instanceof OpDefNode callee
                && callee.getBody() != null) {
            for (int i = 0; i < callee.getArity(); i++) {
                note(callee.getParams()[i], use.getArgs()[i], callee.getBody());
            }
        }
    }

    private void note(SymbolNode name, ExprOrOpArgNode given, SemanticNode scope) {
        if (given instanceof OpArgNode operator) {
            meaningsOf(name).add(operator.getOp());
            for (SemanticNode inner = scope; inner instanceof SubstInNode instance; inner = instance.getBody()) {
                passings.add(new Passing(operator, instance));
            }
        }
    }

    private List<SymbolNode> meaningsOf(SymbolNode name) {
        return meanings.computeIfAbsent(name, unused -> new ArrayList<>());
    }

    private Optional<String> misread(Passing passing) {
        Set<SemanticNode> read = Syntax.readBy(passing.operator().getOp(), this::meaningsOf);
        return changed(passing.instance().getSubsts())
                .filter(read::contains)
                .map(name -> "the operator that is passed into an instance"
                        + spec.locate(passing.operator())
                                .map(place -> " at " + place)
                                .orElse("")
                        + " reads " + name.getName() + ", and TLC would give it the instance's " + name.getName()
                        + "; pass a value or a function instead")
                .findFirst();
    }
}
