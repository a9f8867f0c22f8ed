package org.lemmata.checker.internal.engines.tlc;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.tla.Instances;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.AssumeNode;
import tla2sany.semantic.InstanceNode;
import tla2sany.semantic.LevelConstants;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.Subst;
import tla2sany.semantic.SubstInNode;
import tlc2.output.EC;
import tlc2.output.MP;
import tlc2.tool.ITool;
import tlc2.tool.TLCState;
import tlc2.util.Context;
import tlc2.value.impl.BoolValue;

/** Called by TLC's mended classes, so that it checks the assumptions of instantiated modules (tlaplus issue 156). */
public final class InstanceAssumptions {
    private static final Map<ModuleNode, AssumeNode[]> BY_MODULE = new ConcurrentHashMap<>();

    /** The substitutions of the instances that need no check at their uses. */
    private static final Set<Subst> FIXED = ConcurrentHashMap.newKeySet();

    private InstanceAssumptions() {}

    /** A module's own assumptions, and those of each instance whose constants are known when the module's are. */
    public static AssumeNode[] of(ModuleNode module) {
        AssumeNode[] all = BY_MODULE.get(module);
        if (all == null) {
            Stream<AssumeNode> inherited = Stream.of(module.getTopLevel())
                    .flatMap(unit -> unit instanceof InstanceNode instance && isFixed(instance)
                            ? inherited(instance, module)
                            : Stream.empty());
            all = Stream.concat(Stream.of(module.getAssumptions()), inherited).toArray(AssumeNode[]::new);
            BY_MODULE.put(module, all);
        }
        return all;
    }

    private static boolean isFixed(InstanceNode instance) {
        return !Instances.hasParameters(instance)
                && Stream.of(Instances.substitutions(instance))
                        .allMatch(substitution -> substitution.getOp().getKind() == ASTConstants.VariableDeclKind
                                || substitution.getExpr().getLevel() == LevelConstants.ConstantLevel);
    }

    private static Stream<AssumeNode> inherited(InstanceNode instance, ModuleNode into) {
        FIXED.addAll(Arrays.asList(Instances.substitutions(instance)));
        return Stream.of(of(instance.getModule()))
                .map(assumption ->
                        new AssumeNode(assumption.getTreeNode(), substituted(assumption, instance, into), into, null));
    }

    /** A newer TLC's constructor is private, and takes a log of errors as well. */
    private static SubstInNode substituted(AssumeNode assumption, InstanceNode instance, ModuleNode into) {
        Object[] arguments = {
            assumption.getAssume().getTreeNode(),
            Instances.substitutions(instance),
            assumption.getAssume(),
            into,
            instance.getModule()
        };
        try {
            Constructor<?> constructor = Stream.of(SubstInNode.class.getDeclaredConstructors())
                    .filter(found -> Arrays.asList(found.getParameterTypes()).contains(Subst[].class))
                    .findFirst()
                    .orElseThrow(NoSuchMethodException::new);
            constructor.setAccessible(true);
            return (SubstInNode) constructor.newInstance(Arrays.copyOf(arguments, constructor.getParameterCount()));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This TLC keeps an INSTANCE in a way that Lemmata does not know", e);
        }
    }

    /** For an instance with parameters, or in a {@code LET}, whose constants may differ from one use to the next. */
    public static void checkAtUse(SubstInNode use, ITool tool, Context outer) {
        Subst[] substitutions = use.getSubsts();
        AssumeNode[] assumptions = of(use.getInstantiatedModule());
        if (assumptions.length == 0 || substitutions.length == 0 || FIXED.contains(substitutions[0])) {
            return;
        }
        Context inner = outer;
        for (Subst substitution : substitutions) {
            inner = inner.cons(substitution.getOp(), tool.getVal(substitution.getExpr(), outer, false));
        }
        for (AssumeNode assumption : assumptions) {
            if (!assumption.getIsAxiom() && isFalse(assumption, tool, inner)) {
                int error = MP.printError(
                        EC.TLC_ASSUMPTION_FALSE, assumption.getAssume().toString());
                System.exit(EC.ExitStatus.errorConstantToExitStatus(error));
            }
        }
    }

    private static boolean isFalse(AssumeNode assumption, ITool tool, Context context) {
        try {
            return tool.eval(assumption.getAssume(), context, TLCState.Empty) instanceof BoolValue truth && !truth.val;
        } catch (RuntimeException e) {
            // A constant of this instance depends on the state, and an assumption says nothing of states.
            return false;
        }
    }
}
