package org.lemmata.checker.internal.engines.explore.vm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** The instructions of a method that decide whether some given ones run, and with which operands. A loop that may not end is always among those. */
final class Slice {
    private final InsnList instructions;
    private final int locals;
    private final int parameterSlots;
    private final List<Set<Integer>> successors = new ArrayList<>();
    private final List<Set<Integer>> handlers = new ArrayList<>();

    /** For each operand of an instruction, those that may have produced it. */
    private final Map<AbstractInsnNode, List<Set<AbstractInsnNode>>> operands = new HashMap<>();

    private final BitSet needed = new BitSet();

    /** The instructions whose operands are all needed. A call can be needed for its effects and not for its result. */
    private final BitSet neededWhole = new BitSet();

    Slice(JavaMethod method, Relevance relevance, Predicate<AbstractInsnNode> given) {
        instructions = method.node.instructions;
        locals = method.node.maxLocals;
        parameterSlots = method.parameterSlots;
        analyse(method);
        assumeNoInterrupts();
        BitSet reached = reached();
        Set<AbstractInsnNode> loops = CountedLoops.others(method);
        for (AbstractInsnNode node : instructions) {
            if (node.getOpcode() < 0
                    || !reached.get(instructions.indexOf(node))
                    || !(loops.contains(node) || given.test(node))) {
                continue;
            }
            if (node instanceof MethodInsnNode call) {
                need(node, relevance.callee(call).arguments());
            } else {
                needWhole(node);
            }
        }
        boolean grew = true;
        while (grew) {
            grew = needDecisiveBranch();
        }
    }

    /** Leaves out the ways that are taken only if {@code Thread.interrupted} has returned true, which it never does. */
    private void assumeNoInterrupts() {
        for (AbstractInsnNode node : instructions) {
            if ((node.getOpcode() == Opcodes.IFEQ || node.getOpcode() == Opcodes.IFNE) && asksForInterrupt(node, 3)) {
                int at = instructions.indexOf(node);
                successors.set(
                        at,
                        Set.of(
                                node.getOpcode() == Opcodes.IFNE
                                        ? at + 1
                                        : instructions.indexOf(((JumpInsnNode) node).label)));
            }
        }
    }

    /** Whether its operand is what that method has returned, by way of at most so many instructions. */
    private boolean asksForInterrupt(AbstractInsnNode user, int steps) {
        Set<AbstractInsnNode> sources =
                operands.getOrDefault(user, List.of(Set.of())).get(0);
        return steps > 0
                && !sources.isEmpty()
                && sources.stream()
                        .allMatch(source -> source instanceof MethodInsnNode call
                                ? call.owner.equals("java/lang/Thread") && call.name.equals("interrupted")
                                : source instanceof VarInsnNode variable
                                        && variable.var >= parameterSlots
                                        && asksForInterrupt(source, steps - 1));
    }

    private BitSet reached() {
        BitSet reached = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(0));
        while (!open.isEmpty()) {
            int at = open.pop();
            if (!reached.get(at)) {
                reached.set(at);
                open.addAll(successors.get(at));
                open.addAll(handlers.get(at));
            }
        }
        return reached;
    }

    boolean isEmpty() {
        return needed.isEmpty();
    }

    /** The local variables whose values at an instruction may be read by the slice. */
    BitSet neededAt(AbstractInsnNode start) {
        BitSet slots = new BitSet();
        for (int slot = 0; slot < locals; slot++) {
            slots.set(slot, isRead(slot, instructions.indexOf(start)));
        }
        return slots;
    }

    private boolean isRead(int slot, int start) {
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            int at = open.pop();
            if (seen.get(at)) {
                continue;
            }
            seen.set(at);
            AbstractInsnNode node = instructions.get(at);
            boolean uses = node instanceof VarInsnNode variable
                    ? variable.var == slot
                    : node instanceof IincInsnNode increment && increment.var == slot;
            boolean stores = uses && node.getOpcode() >= Opcodes.ISTORE && node.getOpcode() <= Opcodes.ASTORE;
            if (uses && !stores && needed.get(at)) {
                return true;
            }
            open.addAll(handlers.get(at));
            if (!stores) {
                open.addAll(successors.get(at));
            }
        }
        return false;
    }

    private void needWhole(AbstractInsnNode node) {
        if (!neededWhole.get(instructions.indexOf(node))) {
            neededWhole.set(instructions.indexOf(node));
            need(node, operand -> true);
        }
    }

    private void need(AbstractInsnNode node, IntPredicate which) {
        needed.set(instructions.indexOf(node));
        List<Set<AbstractInsnNode>> sources = operands.getOrDefault(node, List.of());
        IntStream.range(0, sources.size())
                .filter(which)
                .forEach(i -> sources.get(i).forEach(this::needWhole));
    }

    /** Adds the branches whose ways come to different parts of the slice first, and says whether there were any. */
    private boolean needDecisiveBranch() {
        List<AbstractInsnNode> decisive = IntStream.range(0, instructions.size())
                .filter(at -> !neededWhole.get(at) && successors.get(at).size() > 1)
                .filter(at -> successors.get(at).stream()
                                .map(this::firstNeeded)
                                .distinct()
                                .count()
                        > 1)
                .mapToObj(instructions::get)
                .toList();
        decisive.forEach(this::needWhole);
        return !decisive.isEmpty();
    }

    /** The end of the method counts as -1. */
    private Set<Integer> firstNeeded(int start) {
        Set<Integer> first = new HashSet<>();
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            int at = open.pop();
            if (needed.get(at)) {
                first.add(at);
            } else if (Relevance.isReturn(instructions.get(at))) {
                first.add(-1);
            } else if (!seen.get(at)) {
                seen.set(at);
                open.addAll(successors.get(at));
            }
        }
        return first;
    }

    private void analyse(JavaMethod method) {
        for (int i = 0; i < instructions.size(); i++) {
            successors.add(new HashSet<>());
            handlers.add(new HashSet<>());
        }
        try {
            new Analyzer<>(new Sources()) {
                @Override
                protected void newControlFlowEdge(int from, int to) {
                    successors.get(from).add(to);
                }

                @Override
                protected boolean newControlFlowExceptionEdge(int from, int to) {
                    handlers.get(from).add(to);
                    return true;
                }
            }.analyze(method.owner.name, method.node);
        } catch (AnalyzerException e) {
            throw new Unsupported("the bytecode of " + method);
        }
    }

    private final class Sources extends SourceInterpreter {
        Sources() {
            super(Opcodes.ASM9);
        }

        private void note(AbstractInsnNode node, List<? extends SourceValue> values) {
            List<Set<AbstractInsnNode>> known = operands.computeIfAbsent(node, any -> new ArrayList<>());
            for (int i = 0; i < values.size(); i++) {
                if (i == known.size()) {
                    known.add(new HashSet<>());
                }
                known.get(i).addAll(values.get(i).insns);
            }
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode node, SourceValue value) {
            note(node, List.of(value));
            return super.copyOperation(node, value);
        }

        @Override
        public SourceValue unaryOperation(AbstractInsnNode node, SourceValue value) {
            note(node, List.of(value));
            return super.unaryOperation(node, value);
        }

        @Override
        public SourceValue binaryOperation(AbstractInsnNode node, SourceValue first, SourceValue second) {
            note(node, List.of(first, second));
            return super.binaryOperation(node, first, second);
        }

        @Override
        public SourceValue ternaryOperation(
                AbstractInsnNode node, SourceValue first, SourceValue second, SourceValue third) {
            note(node, List.of(first, second, third));
            return super.ternaryOperation(node, first, second, third);
        }

        @Override
        public SourceValue naryOperation(AbstractInsnNode node, List<? extends SourceValue> values) {
            note(node, values);
            return super.naryOperation(node, values);
        }
    }
}
