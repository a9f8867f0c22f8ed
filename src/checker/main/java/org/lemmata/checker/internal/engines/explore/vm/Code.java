package org.lemmata.checker.internal.engines.explore.vm;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The instructions of a method, in arrays, with what each refers to once that has been looked up. */
final class Code implements Body {
    final JavaMethod method;
    final AbstractInsnNode[] instructions;
    final int[] opcodes;

    /** The local variable, the number, or the instruction to jump to. */
    final int[] operands;

    final @Nullable Object[] links;

    /** The instructions that a jump goes back to. */
    final boolean[] startsLoop;

    private final int[] lines;
    private final Map<LabelNode, Integer> labels = new HashMap<>();

    Code(JavaMethod method) {
        this.method = method;
        List<AbstractInsnNode> real = new ArrayList<>();
        lines = new int[method.node.instructions.size()];
        int line = 0;
        for (AbstractInsnNode node : method.node.instructions) {
            if (node instanceof LabelNode label) {
                labels.put(label, real.size());
            } else if (node instanceof LineNumberNode number) {
                line = number.line;
            } else if (node.getOpcode() >= 0) {
                lines[real.size()] = line;
                real.add(node);
            }
        }
        instructions = real.toArray(AbstractInsnNode[]::new);
        opcodes = real.stream().mapToInt(AbstractInsnNode::getOpcode).toArray();
        operands = real.stream().mapToInt(this::operand).toArray();
        links = new Object[real.size()];
        startsLoop = new boolean[real.size()];
        for (int at = 0; at < real.size(); at++) {
            for (int target : targetsOf(at)) {
                if (target <= at) {
                    startsLoop[target] = true;
                }
            }
        }
    }

    private int operand(AbstractInsnNode node) {
        if (node instanceof VarInsnNode variable) {
            return variable.var;
        } else if (node instanceof IincInsnNode increment) {
            return increment.var;
        } else if (node instanceof IntInsnNode number) {
            return number.operand;
        }
        return node instanceof JumpInsnNode jump ? indexOf(jump.label) : 0;
    }

    /** Where an instruction may jump to. */
    List<Integer> targetsOf(int at) {
        return targets(instructions[at]).stream().map(this::indexOf).toList();
    }

    private static List<LabelNode> targets(AbstractInsnNode node) {
        if (node instanceof TableSwitchInsnNode table) {
            return Stream.concat(table.labels.stream(), Stream.of(table.dflt)).toList();
        } else if (node instanceof LookupSwitchInsnNode lookup) {
            return Stream.concat(lookup.labels.stream(), Stream.of(lookup.dflt)).toList();
        }
        return node instanceof JumpInsnNode jump ? List.of(jump.label) : List.of();
    }

    int indexOf(LabelNode label) {
        return requireNonNull(labels.get(label));
    }

    /** Where the switch at an instruction goes for a key. */
    int caseOf(int at, int key) {
        if (instructions[at] instanceof TableSwitchInsnNode table) {
            return indexOf(key >= table.min && key <= table.max ? table.labels.get(key - table.min) : table.dflt);
        }
        LookupSwitchInsnNode lookup = (LookupSwitchInsnNode) instructions[at];
        int found = lookup.keys.indexOf(key);
        return indexOf(found >= 0 ? lookup.labels.get(found) : lookup.dflt);
    }

    Site site(int at) {
        ClassNode type = method.owner.node;
        return new Site(type.sourceFile != null ? type.sourceFile : method.toString(), lines[Math.max(at, 0)]);
    }

    /** Equal strings in class files are one object. */
    static Object constant(Object value) {
        return value instanceof String text ? text.intern() : value;
    }
}
