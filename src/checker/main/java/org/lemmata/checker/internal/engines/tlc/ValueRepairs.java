package org.lemmata.checker.internal.engines.tlc;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.lemmata.checker.internal.engines.tlc.values.ArgumentCache;
import org.lemmata.checker.internal.engines.tlc.values.EmptySets;
import org.lemmata.checker.internal.engines.tlc.values.Functions;
import org.lemmata.checker.internal.engines.tlc.values.Numbers;
import org.lemmata.checker.internal.engines.tlc.values.OperatorArguments;
import org.lemmata.checker.internal.engines.tlc.values.Sorting;
import org.lemmata.checker.internal.engines.tlc.values.Texts;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Where TLC's values are mended: docs/tlc-values.md has an example of each fault. A repair changes no right answer, so it
 * can be made to a TLC that does not need it, and is left out of one that lacks the method.
 */
record ValueRepairs(TlcClasses classes) {
    private static final String VALUES = "tlc2/value/impl/";
    private static final String TOOL = "tlc2/tool/impl/Tool";
    private static final Type STATE = Type.getObjectType("tlc2/tool/TLCState");
    private static final List<String> LAZY_SETS = List.of(
            "SetOfFcns", "SetOfRcds", "SetOfTuples", "Subset", "Union", "SetCap", "SetCup", "SetDiff", "SetPred");

    void add() {
        sorting();
        emptySets();
        functions();
        numbers();
        texts();
        argumentCache();
        operatorArguments();
    }

    private void sorting() {
        value("FcnRcd", "deepCopy", Hook.of(Sorting.class, "copy").before());
        value("SetEnum", "diff", Hook.of(Sorting.class, "difference").before());
        value("SetEnum", "cap", Hook.of(Sorting.class, "intersection").before());
        value("Union", "union", Hook.of(Sorting.class, "sortMembers").before());
        module("TLC", "CombineFcn", Hook.of(Sorting.class, "sortSecond").before());
        for (String operator : List.of("BagCup", "BagDiff", "SqSubseteq", "BagOfAll")) {
            module("Bags", operator, Hook.of(Sorting.class, "sortBoth").before());
        }
        mend(
                TOOL,
                "getActions(Ltla2sany/semantic/SemanticNode;Ltlc2/util/Context;",
                Hook.of(Sorting.class, "sortBound").onArguments(2));
        for (String set : LAZY_SETS) {
            value(set, "write", Hook.of(Sorting.class, "writeSet").instead());
            if (!set.equals("Subset")) {
                value(set, "toSetEnum", Hook.of(Sorting.class, "checked").following(call("SetEnumValue", "<init>")));
            }
        }
    }

    private void emptySets() {
        String twoValues = "<init>(L" + VALUES + "Value;L" + VALUES + "Value;)";
        String oneArray = "<init>([L" + VALUES + "Value;)";
        String fields = "<init>([Lutil/UniqueString;[L" + VALUES + "Value;Z)";
        value("SetOfFcns", twoValues, Hook.of(EmptySets.class, "range").onArguments(1, 2));
        value("SetOfTuples", oneArray, Hook.of(EmptySets.class, "factors").onArguments(1));
        value("SetOfRcds", fields, Hook.of(EmptySets.class, "factors").onArguments(2));
        value("SetOfFcns", "equals", Hook.of(EmptySets.class, "areEqual").after());
        for (String set : List.of("SetOfFcns", "SetOfTuples", "SetOfRcds")) {
            value(set, "isFinite", Hook.of(EmptySets.class, "isFinite").after());
        }
        module("Sequences", "isFinite", Hook.of(EmptySets.class, "isFiniteSeq").after());
        value(
                "Subset",
                "elementsNormalized",
                Hook.of(EmptySets.class, "subsets").before());
    }

    private void functions() {
        value("FcnLambda", "takeExcept", Hook.of(Functions.class, "evaluate").before());
        value("FcnLambda", "toTuple", Hook.of(Functions.class, "emptyTuple").before());
        value("FcnLambda", "write", Hook.of(Functions.class, "write").instead());
        module("TLC", "TLCEval", Hook.of(Functions.class, "keepTuple").before());
        mend(
                VALUES + "FcnParams",
                "elements",
                Hook.of(Functions.class, "arguments").before());
        Predicate<AbstractInsnNode> lazyTest = instruction -> instruction instanceof TypeInsnNode test
                && test.getOpcode() == Opcodes.INSTANCEOF
                && test.desc.equals(VALUES + "FcnLambdaValue");
        for (String method : List.of("getInitStatesAppl", "getNextStatesApplSwitch", "enabledApplImpl")) {
            mend(TOOL, method, Hook.of(Functions.class, "isItsBody").replacing(lazyTest, STATE));
        }
    }

    private void numbers() {
        module("Naturals", "Divide", Hook.of(Numbers.class, "quotient").after());
        Predicate<AbstractInsnNode> addition = instruction -> instruction.getOpcode() == Opcodes.IADD;
        for (String operator : List.of("BagCardinality", "BagCup", "BagUnion", "BagOfAll")) {
            module("Bags", operator, Hook.of(Numbers.class, "sum").replacing(addition, STATE));
        }
        value("Interval", "elements()", Hook.of(Numbers.class, "elements").before());
        value("Interval", "diff", Hook.of(Numbers.class, "difference").before());
        value("Interval", "cap", Hook.of(Numbers.class, "intersection").before());
        value("Interval", "cup", Hook.of(Numbers.class, "union").before());
        value("Interval", "fingerPrint", Hook.of(Numbers.class, "fingerprint").instead());
    }

    private void texts() {
        mend("util/UniqueString", "read", Hook.of(Texts.class, "unsigned").following(call("", "readString")));
        value("Model", "equals", Hook.of(Texts.class, "isSameName").after());
        value("Tuple", "equals", Hook.of(Texts.class, "unlessString").after());
        value("Tuple", "compareTo", Hook.of(Texts.class, "orderUnlessString").after());
        value("SetOfTuples", "member", Hook.of(Texts.class, "unlessString").after());
        module("Sequences", "member", Hook.of(Texts.class, "unlessString").after());
        module("TLC", "ToString", Hook.of(Texts.class, "canonical").onArguments(0));
    }

    /** A TLC whose cache is mended has neither of these calls. */
    private void argumentCache() {
        Predicate<AbstractInsnNode> get =
                call("LazyValue", "getValue").and(instruction -> ((MethodInsnNode) instruction).desc.startsWith("()"));
        Predicate<AbstractInsnNode> set = call("LazyValue", "setValue");
        mend(TOOL, "evalApplImpl", Hook.of(ArgumentCache.class, "get").replacing(get, STATE));
        mend(TOOL, "evalApplImpl", Hook.of(ArgumentCache.class, "put").replacing(set, STATE));
        for (String method : List.of("getInitStatesAppl", "getNextStatesApplImpl")) {
            mend(TOOL, method, Hook.of(ArgumentCache.class, "none").replacing(get, STATE));
        }
    }

    private void operatorArguments() {
        mend(
                "tlc2/tool/impl/SymbolNodeValueLookupProvider",
                "getOpContext(Ltla2sany/semantic/OpDefNode;[Ltla2sany/semantic/ExprOrOpArgNode;Ltlc2/util/Context;",
                Hook.of(OperatorArguments.class, "check").before());
    }

    private static Predicate<AbstractInsnNode> call(String endOfClass, String method) {
        return instruction -> instruction instanceof MethodInsnNode call
                && call.owner.endsWith(endOfClass)
                && call.name.equals(method);
    }

    private void value(String kind, String method, Consumer<MethodNode> edit) {
        mend(VALUES + kind + "Value", method, edit);
    }

    private void module(String name, String method, Consumer<MethodNode> edit) {
        mend("tlc2/module/" + name, method, edit);
    }

    private void mend(String type, String method, Consumer<MethodNode> edit) {
        classes.add(type, new TlcClasses.Change(method, false, edit));
    }
}
