package org.lemmata.checker.internal.engines.tlc;

import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.POP;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The changes to TLC's classes that concern temporal formulas, {@code ENABLED} and {@code INSTANCE}, and its progress
 * reports. Each replaces an instruction wherever a method has it, so it does nothing to a TLC that has been rewritten there.
 * The code that they call is in other classes, since to link it the JVM would load some of TLC before it is changed.
 */
final class TemporalRepairs {
    /** The seconds between reports of progress. A newer TLC reads this property itself. */
    static final String PROGRESS_INTERVAL = "tlc2.TLC.progressInterval";

    private static final String TOOL = "tlc2/tool/impl/Tool";
    private static final String LIVENESS = "tlc2/tool/liveness/";
    private static final String CONTEXT = "Ltlc2/util/Context;";
    private static final String STATE = "Ltlc2/tool/TLCState;";

    private final TlcClasses classes;

    /** What is to stand for an instruction, which may include the instruction itself. */
    private interface Replacement {
        List<AbstractInsnNode> of(MethodNode method, AbstractInsnNode found);
    }

    private TemporalRepairs(TlcClasses classes) {
        this.classes = classes;
    }

    static void addTo(TlcClasses classes) {
        TemporalRepairs repairs = new TemporalRepairs(classes);
        repairs.normalForms();
        repairs.enabled();
        repairs.assumptions();
        repairs.sharedConstants();
        repairs.varyingCalls();
        repairs.progress();
    }

    private void normalForms() {
        Replacement never = (method, test) -> List.of(new InsnNode(POP), new InsnNode(ICONST_0));
        // TLC leaves a negation inside [] or <> where it is, and its tableau then takes ~[]P and ~<>P for TRUE.
        String formula = LIVENESS + "LiveExprNode";
        replace(
                LIVENESS + "Liveness",
                "processLiveness",
                calls("simplify"),
                (method, call) -> List.of(
                        new InsnNode(ICONST_0),
                        new MethodInsnNode(INVOKEVIRTUAL, formula, "pushNeg", "(Z)L" + formula + ";"),
                        call));
        // The tableau takes FALSE for TRUE as well. With that mended, a property that is plainly true needs no error.
        replace(
                LIVENESS + "TBGraphNode",
                "<init>",
                tests("LNState"),
                (method, test) -> List.of(call(NormalForms.class, "isPredicate", "(Ljava/lang/Object;)Z")));
        replace(LIVENESS + "Liveness", "processLiveness", tests("LNBool"), never);
        replace(
                LIVENESS + "Liveness",
                "parseLiveness",
                calls("astToLive").and(before(calls("getImpliedTemporals"))),
                (method, call) ->
                        List.of(call, call(NormalForms.class, "fairness", "(L" + formula + ";)L" + formula + ";")));
        // For f[x], TLC takes the body of a function that it has not evaluated, without the argument or any EXCEPT.
        replace(LIVENESS + "Liveness", "astToLiveAppl", tests("IFcnLambdaValue"), never);
        replace(
                LIVENESS + "LNConj",
                "toDNF",
                found -> found.getOpcode() == IMUL,
                (method, product) -> List.of(call(NormalForms.class, "countCases", "(II)I")));
    }

    private void enabled() {
        Replacement branch =
                (method, call) -> List.of(call(EnabledScope.class, "branch", "(" + CONTEXT + ")" + CONTEXT));
        replace(TOOL, "evalApplImpl", calls("branch"), branch);
        replace(LIVENESS + "LNStateEnabled", "eval", calls("branch"), branch);
        replace(
                "tlc2/tool/impl/SymbolNodeValueLookupProvider",
                "getVal",
                found -> found instanceof MethodInsnNode call && call.owner.equals("tlc2/util/Context"),
                (method, call) -> List.of(call(
                        EnabledScope.class,
                        "argument",
                        "(" + CONTEXT + "Ltla2sany/semantic/SymbolNode;)Ljava/lang/Object;")));
        String lambda = "tlc2/value/impl/OpLambdaValue";
        for (String name : List.of("apply", "eval")) {
            replace(
                    lambda,
                    name + "([Ltlc2/value/impl/Value;I)",
                    calls("eval"),
                    (method, call) -> List.of(
                            new VarInsnNode(ALOAD, 0),
                            new FieldInsnNode(GETFIELD, lambda, "state", STATE),
                            new VarInsnNode(ALOAD, 0),
                            new FieldInsnNode(GETFIELD, lambda, "pstate", STATE),
                            call(EnabledScope.class, "control", "(I" + STATE + STATE + ")I"),
                            call));
        }
    }

    private void assumptions() {
        for (String name : List.of("processSpec", "processConstants")) {
            replace(
                    "tlc2/tool/impl/SpecProcessor",
                    name,
                    calls("getAssumptions"),
                    (method, call) -> List.of(call(
                            InstanceAssumptions.class,
                            "of",
                            "(Ltla2sany/semantic/ModuleNode;)[Ltla2sany/semantic/AssumeNode;")));
        }
        for (String name :
                List.of("getInitStates", "getNextStatesImplSubstInKind", "evalImplSubstInKind", "enabledImpl")) {
            assumptionsAtUse(TOOL, name);
        }
        assumptionsAtUse(LIVENESS + "Liveness", "astToLive");
    }

    /** The method has the tool in its first slot. */
    private void assumptionsAtUse(String type, String name) {
        replace(
                type,
                name,
                calls("getSubsts").and(found -> ((MethodInsnNode) found).owner.endsWith("/SubstInNode")),
                (method, call) -> List.of(
                        new InsnNode(DUP),
                        new VarInsnNode(ALOAD, 0),
                        new VarInsnNode(ALOAD, contextParameter(method)),
                        call(
                                InstanceAssumptions.class,
                                "checkAtUse",
                                "(Ltla2sany/semantic/SubstInNode;Ltlc2/tool/ITool;" + CONTEXT + ")V"),
                        call));
    }

    private void sharedConstants() {
        classes.add(
                "tlc2/tool/impl/SpecProcessor",
                new TlcClasses.Change(
                        "processConstantDefns()",
                        false,
                        Hook.of(SharedConstants.class, "keepLazy").before()));
    }

    private void varyingCalls() {
        replace(
                "tlc2/value/impl/MethodValue",
                "<init>",
                calls("unreflect"),
                (method, call) -> List.of(
                        call(
                                VaryingCalls.class,
                                "watched",
                                "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/reflect/Method;)Ljava/lang/invoke/MethodHandle;")));
    }

    /** In the bundled TLC, the interval is a constant of one minute. */
    private void progress() {
        long milliseconds = 1000L * Integer.getInteger(PROGRESS_INTERVAL, 60);
        for (String name : List.of("runTLCContinueDoing", "updateRuntimeRatio")) {
            replace(
                    "tlc2/tool/ModelChecker",
                    name,
                    found -> found instanceof LdcInsnNode constant && constant.cst.equals(60_000L),
                    (method, constant) -> List.of(new LdcInsnNode(milliseconds)));
        }
    }

    private void replace(String type, String name, Predicate<AbstractInsnNode> chosen, Replacement replacement) {
        classes.add(type, new TlcClasses.Change(name, false, method -> {
            for (AbstractInsnNode found :
                    Stream.of(method.instructions.toArray()).filter(chosen).toList()) {
                AbstractInsnNode next = found.getNext();
                method.instructions.remove(found);
                replacement.of(method, found).forEach(added -> method.instructions.insertBefore(next, added));
            }
        }));
    }

    private static Predicate<AbstractInsnNode> calls(String method) {
        return found -> found instanceof MethodInsnNode call && call.name.equals(method);
    }

    private static Predicate<AbstractInsnNode> tests(String kind) {
        return found -> found.getOpcode() == INSTANCEOF && ((TypeInsnNode) found).desc.endsWith("/" + kind);
    }

    private static Predicate<AbstractInsnNode> before(Predicate<AbstractInsnNode> later) {
        return found -> Stream.iterate(found, Objects::nonNull, AbstractInsnNode::getNext)
                .anyMatch(later);
    }

    private static MethodInsnNode call(Class<?> owner, String method, String descriptor) {
        return new MethodInsnNode(INVOKESTATIC, Type.getInternalName(owner), method, descriptor);
    }

    /** Its slot, where only references come before it. */
    private static int contextParameter(MethodNode method) {
        int first = (method.access & ACC_STATIC) == 0 ? 1 : 0;
        return first + List.of(Type.getArgumentTypes(method.desc)).indexOf(Type.getType(CONTEXT));
    }
}
