package org.lemmata.checker.internal.engines.lincheck;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Makes a class report the calls that Lincheck's own instrumentation leaves out: those of {@code String}, {@code Objects}
 * and a few more classes, {@code hashCode}, and {@code invokedynamic}. The JDK's classes cannot name ours, so the report
 * travels as an event that Lincheck's model checker ignores: one for each operand, and then one that ends the list.
 */
final class UntrackedCalls {
    /** In place of an operand's index. */
    static final int END = -1;

    private static final String INJECTIONS = "sun/nio/ch/lincheck/Injections";
    private static final String DESCRIPTOR = "Lsun/nio/ch/lincheck/ThreadDescriptor;";
    private static final Pattern VALUE =
            Pattern.compile("java/lang/(String|Boolean|Character|Byte|Short|Integer|Long|Float|Double)");
    private static final Pattern OTHER_UNTRACKED = Pattern.compile("java/lang/(Number|invoke/MethodHandles)"
            + "|java/util/(Objects|Locale|Properties)|kotlin/jvm/internal/Intrinsics|kotlinx?/coroutines/.*"
            + "|org/slf4j/.*|org/jetbrains/(kotlinx/)?lincheck/.*");
    private static final Pattern NULL_CHECK = Pattern.compile(
            "java/util/Objects\\.(requireNonNull|isNull|nonNull)|kotlin/jvm/internal/Intrinsics\\.checkNotNull.*");

    /** These make an object or choose a case, and run none of the checked code. */
    private static final Set<String> HARMLESS_BOOTSTRAPS =
            Set.of("java/lang/invoke/LambdaMetafactory", "java/lang/runtime/SwitchBootstraps");

    private static final List<Untracked> SITES = new CopyOnWriteArrayList<>();

    /** @param site for {@code invokedynamic}, with the class of its bootstrap method as the owner */
    private record Untracked(Call.Site site, boolean hasReceiver, List<Type> operands) {}

    private UntrackedCalls() {}

    /** Judges a reported call by its operands of reference types. */
    static void check(int id, List<@Nullable Object> operands, CallRules rules) {
        Untracked call = SITES.get(id);
        switch (call.site.owner()) {
            case "java.lang.invoke.StringConcatFactory" -> rules.checkPrinting(operands);
            case "java.lang.runtime.ObjectMethods" -> rules.checkRecordMethod(call.site.name(), operands);
            default -> {
                if (!call.hasReceiver) {
                    rules.check(new Call(call.site, null, operands));
                } else if (operands.get(0) != null) {
                    rules.check(new Call(call.site, operands.get(0), operands.subList(1, operands.size())));
                }
            }
        }
    }

    /** Returns null if the class has no such call. */
    static byte @Nullable [] instrument(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        ClassNode type = new ClassNode();
        reader.accept(type, 0);
        int before = SITES.size();
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                Untracked call = untracked(instruction);
                if (call != null) {
                    method.instructions.insertBefore(
                            instruction, report(register(call), call.operands, method.maxLocals));
                }
            }
        }
        if (SITES.size() == before) {
            return null;
        }
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static synchronized int register(Untracked call) {
        SITES.add(call);
        return SITES.size() - 1;
    }

    private static @Nullable Untracked untracked(AbstractInsnNode instruction) {
        if (instruction instanceof InvokeDynamicInsnNode call && !HARMLESS_BOOTSTRAPS.contains(call.bsm.getOwner())) {
            return untracked(call.bsm.getOwner(), call.name, call.desc, false);
        }
        if (!(instruction instanceof MethodInsnNode call)
                || NULL_CHECK.matcher(call.owner + "." + call.name).matches()) {
            return null;
        }
        boolean untracked = VALUE.matcher(call.owner).matches()
                ? !Stream.of(Type.getArgumentTypes(call.desc)).allMatch(UntrackedCalls::isValue)
                : OTHER_UNTRACKED.matcher(call.owner).matches()
                        || (call.name + call.desc).equals("hashCode()I")
                        || call.name.equals("identityHashCode");
        boolean hasReceiver = call.getOpcode() != Opcodes.INVOKESTATIC && !call.name.equals("<init>");
        return untracked ? untracked(call.owner, call.name, call.desc, hasReceiver) : null;
    }

    private static Untracked untracked(String owner, String name, String descriptor, boolean hasReceiver) {
        List<Type> operands = new ArrayList<>(List.of(Type.getArgumentTypes(descriptor)));
        if (hasReceiver) {
            operands.add(0, Type.getObjectType(owner));
        }
        return new Untracked(new Call.Site(owner.replace('/', '.'), name, descriptor, true), hasReceiver, operands);
    }

    private static boolean isValue(Type type) {
        return type.getSort() < Type.ARRAY
                || VALUE.matcher(type.getInternalName()).matches();
    }

    /** Moves the operands from the stack to unused local variables, reports them, and puts them back. */
    private static InsnList report(int id, List<Type> operands, int firstUnused) {
        InsnList code = new InsnList();
        InsnList restore = new InsnList();
        int slot = firstUnused;
        for (Type operand : operands) {
            code.insert(new VarInsnNode(operand.getOpcode(Opcodes.ISTORE), slot));
            restore.add(new VarInsnNode(operand.getOpcode(Opcodes.ILOAD), slot));
            if (operand.getSort() >= Type.ARRAY) {
                code.add(event(id, slot - firstUnused, new VarInsnNode(Opcodes.ALOAD, slot)));
            }
            slot += operand.getSize();
        }
        code.add(event(id, END, new InsnNode(Opcodes.ACONST_NULL)));
        code.add(restore);
        return code;
    }

    private static InsnList event(int id, int index, AbstractInsnNode value) {
        InsnList code = new InsnList();
        code.add(new MethodInsnNode(
                Opcodes.INVOKESTATIC, INJECTIONS, "getCurrentThreadDescriptorIfInAnalyzedCode", "()" + DESCRIPTOR));
        code.add(new LdcInsnNode(id));
        code.add(new LdcInsnNode(index));
        code.add(value);
        code.add(new MethodInsnNode(
                Opcodes.INVOKESTATIC, INJECTIONS, "afterLocalRead", "(" + DESCRIPTOR + "IILjava/lang/Object;)V"));
        return code;
    }
}
