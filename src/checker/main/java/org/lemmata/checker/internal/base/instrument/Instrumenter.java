package org.lemmata.checker.internal.base.instrument;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Puts a call to {@link Hooks} before each instruction of a method that may touch shared memory. */
final class Instrumenter {
    private static final Type OBJECT = Type.getType(Object.class);

    /** The types of what the instructions from {@code IASTORE} to {@code SASTORE} store. */
    private static final List<Type> STORED = List.of(
            Type.INT_TYPE,
            Type.LONG_TYPE,
            Type.FLOAT_TYPE,
            Type.DOUBLE_TYPE,
            OBJECT,
            Type.INT_TYPE,
            Type.INT_TYPE,
            Type.INT_TYPE);

    private final InstrumentingLoader loader;
    private final Role role;
    private final ClassNode type;
    private final MethodNode method;
    private final Construction construction;
    private int line;

    Instrumenter(InstrumentingLoader loader, Role role, ClassNode type, MethodNode method) {
        this.loader = loader;
        this.role = role;
        this.type = type;
        this.method = method;
        this.construction = Construction.of(type.name, method);
    }

    void instrument() {
        AbstractInsnNode[] code = method.instructions.toArray();
        if (code.length == 0 || Coverage.isOwn(method)) {
            return;
        }
        line = Stream.of(code)
                .filter(LineNumberNode.class::isInstance)
                .mapToInt(number -> ((LineNumberNode) number).line)
                .findFirst()
                .orElse(0);
        if (Stream.of(code).anyMatch(Instrumenter::makesClass)) {
            loader.listener().cannotWatch(place("class that is made at run time"));
        }
        if (Stream.of(code).anyMatch(Instrumenter::choosesOrderOfMap)) {
            loader.listener().cannotWatch(place("LinkedHashMap whose get may reorder it"));
        }
        Set<AbstractInsnNode> probes = Coverage.probes(method);
        LockRewriter locks = new LockRewriter(loader, role, type, method);
        locks.rewrite(line);
        if (method.name.equals("<clinit>")) {
            markInitialiser(code);
            return;
        }
        if ((method.access & Opcodes.ACC_SYNCHRONIZED) != 0) {
            method.instructions.insert(opaque("synchronized method"));
        }
        for (AbstractInsnNode instruction : code) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (locks.hasReplaced(instruction)) {
                continue;
            } else if (!construction.early().contains(instruction) && !probes.contains(instruction)) {
                method.instructions.insertBefore(instruction, before(instruction));
            }
            if (construction.births().contains(instruction)) {
                InsnList born =
                        hook("born", "Ljava/lang/Object;", Hooks.register(new Site.Birth(place("constructor"))));
                born.insert(new VarInsnNode(Opcodes.ALOAD, 0));
                method.instructions.insert(instruction, born);
            }
        }
    }

    /** Such a class would pass for the project's, and have no hooks. */
    private static boolean makesClass(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                && (call.owner.equals(MethodReferences.FACTORY)
                        || (call.owner.equals("java/lang/invoke/MethodHandles$Lookup")
                                && call.name.startsWith("define")));
    }

    private static boolean choosesOrderOfMap(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                && call.owner.equals("java/util/LinkedHashMap")
                && call.desc.equals("(IFZ)V");
    }

    private void markInitialiser(AbstractInsnNode[] code) {
        method.instructions.insert(hook("initialising", "", 1));
        Stream.of(code)
                .filter(instruction -> instruction.getOpcode() == Opcodes.RETURN)
                .forEach(end -> method.instructions.insertBefore(end, hook("initialising", "", -1)));
    }

    private InsnList before(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof FieldInsnNode field) {
            return field(field);
        } else if (instruction instanceof MethodInsnNode call) {
            if (call.owner.equals("java/lang/AssertionError") && call.name.equals("<init>")) {
                return hook("falseAssert", "", Hooks.register(new Site.FalseAssert(place("assert"))));
            }
            return staysInProject(call) || isHarmless(call) ? new InsnList() : call(call, call, call.name);
        } else if (instruction instanceof InvokeDynamicInsnNode call) {
            return dynamic(call);
        } else if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
            return element(List.of(OBJECT, Type.INT_TYPE), false);
        } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
            return element(List.of(OBJECT, Type.INT_TYPE, STORED.get(opcode - Opcodes.IASTORE)), true);
        }
        return opcode == Opcodes.MONITORENTER ? opaque("synchronized block") : new InsnList();
    }

    private InsnList field(FieldInsnNode access) {
        Field field = declared(loader.original(access.owner), access.name)
                .orElseThrow(() -> new NoSuchFieldError(access.owner + "." + access.name));
        int modifiers = field.getModifiers();
        boolean isVolatile = Modifier.isVolatile(modifiers);
        int opcode = access.getOpcode();
        boolean writes = opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC;
        boolean getsArray = role == Role.ALGORITHM && !writes && access.desc.startsWith("[");
        boolean unheard =
                Modifier.isFinal(modifiers) || (!isVolatile && !watchesPlainMemory() && opcode != Opcodes.PUTSTATIC);
        if (unheard && !getsArray) {
            return new InsnList();
        }
        Site site = new Site.Field(
                place((writes ? "write of " : "read of ") + access.name),
                access.name.intern(),
                Modifier.isStatic(modifiers) ? field : access.name,
                isVolatile,
                writes,
                Type.getType(access.desc).getSort() >= Type.ARRAY,
                construction.own().contains(access));
        int number = Hooks.register(site);
        if (getsArray) {
            method.instructions.insert(access, hook("array", "Ljava/lang/Object;", number));
            method.instructions.insert(access, new InsnNode(Opcodes.DUP));
        }
        if (unheard) {
            return new InsnList();
        }
        InsnList hook = hook("field", "Ljava/lang/Object;", number);
        if (opcode == Opcodes.PUTFIELD) {
            hook.insert(new VarInsnNode(Opcodes.ALOAD, method.maxLocals));
            return withOperands(List.of(OBJECT, Type.getType(access.desc)), hook);
        }
        hook.insert(new InsnNode(opcode == Opcodes.GETFIELD ? Opcodes.DUP : Opcodes.ACONST_NULL));
        return hook;
    }

    private InsnList element(List<Type> operands, boolean writes) {
        if (!watchesPlainMemory()) {
            return new InsnList();
        }
        Site site = new Site.Element(place((writes ? "write" : "read") + " of an array"), writes);
        InsnList hook = hook("element", "Ljava/lang/Object;I", Hooks.register(site));
        hook.insert(new VarInsnNode(Opcodes.ILOAD, method.maxLocals + 1));
        hook.insert(new VarInsnNode(Opcodes.ALOAD, method.maxLocals));
        return withOperands(operands, hook);
    }

    /** Joining strings, and a record's {@code toString}, {@code equals} and {@code hashCode}, look inside their operands. */
    private InsnList dynamic(InvokeDynamicInsnNode call) {
        String factory = call.bsm.getOwner();
        if (factory.equals("java/lang/invoke/StringConcatFactory")) {
            return call(call, Callee.like("toString", call.desc), "toString");
        } else if (factory.equals("java/lang/runtime/ObjectMethods")) {
            return watchesPlainMemory() ? call(call, Callee.like(call.name, call.desc), call.name) : new InsnList();
        }
        boolean known =
                factory.equals(MethodReferences.FACTORY) || factory.equals("java/lang/runtime/SwitchBootstraps");
        return known ? new InsnList() : opaque("dynamic call");
    }

    private InsnList call(AbstractInsnNode instruction, MethodInsnNode call, String name) {
        List<Type> operands = new ArrayList<>(List.of(Type.getArgumentTypes(call.desc)));
        if (Callee.hasReceiver(call)) {
            operands.add(0, OBJECT);
        }
        String what = name.equals("<init>") ? "new " + call.owner.substring(call.owner.lastIndexOf('/') + 1) : name;
        int site = Hooks.register(new Site.Call(
                place(what), new Callee(call, loader), construction.own().contains(instruction)));
        int array = method.maxLocals + operands.stream().mapToInt(Type::getSize).sum();

        InsnList after = hook("returned", "Ljava/lang/Object;[Ljava/lang/Object;", site);
        after.insert(new VarInsnNode(Opcodes.ALOAD, array));
        after.insert(new InsnNode(
                Type.getReturnType(call.desc).getSort() >= Type.ARRAY ? Opcodes.DUP : Opcodes.ACONST_NULL));
        if (watchesPlainMemory()) {
            method.instructions.insert(instruction, after);
        }

        InsnList before = arrayOf(operands);
        before.add(new InsnNode(Opcodes.DUP));
        before.add(new VarInsnNode(Opcodes.ASTORE, array));
        before.add(hook("call", "[Ljava/lang/Object;", site));
        return withOperands(operands, before);
    }

    private InsnList arrayOf(List<Type> operands) {
        InsnList code = new InsnList();
        code.add(new LdcInsnNode(operands.size()));
        code.add(new TypeInsnNode(Opcodes.ANEWARRAY, OBJECT.getInternalName()));
        int local = method.maxLocals;
        for (int i = 0; i < operands.size(); i++) {
            Type operand = operands.get(i);
            if (operand.getSort() >= Type.ARRAY || operand.equals(Type.INT_TYPE)) {
                code.add(new InsnNode(Opcodes.DUP));
                code.add(new LdcInsnNode(i));
                code.add(new VarInsnNode(operand.getOpcode(Opcodes.ILOAD), local));
                if (operand.equals(Type.INT_TYPE)) {
                    code.add(new MethodInsnNode(
                            Opcodes.INVOKESTATIC, "java/lang/Integer", "valueOf", "(I)Ljava/lang/Integer;"));
                }
                code.add(new InsnNode(Opcodes.AASTORE));
            }
            local += operand.getSize();
        }
        return code;
    }

    /** Runs code while the operands on top of the stack are in new locals, from {@code maxLocals} on. */
    private InsnList withOperands(List<Type> operands, InsnList code) {
        int local = method.maxLocals;
        for (Type operand : operands) {
            code.insert(new VarInsnNode(operand.getOpcode(Opcodes.ISTORE), local));
            code.add(new VarInsnNode(operand.getOpcode(Opcodes.ILOAD), local));
            local += operand.getSize();
        }
        return code;
    }

    private InsnList opaque(String what) {
        return hook("opaque", "", Hooks.register(new Site.Opaque(place(what))));
    }

    static InsnList hook(String name, String parameters, int last) {
        InsnList code = new InsnList();
        code.add(new LdcInsnNode(last));
        code.add(new MethodInsnNode(
                Opcodes.INVOKESTATIC, Type.getInternalName(Hooks.class), name, "(" + parameters + "I)V"));
        return code;
    }

    private Site.Place place(String what) {
        return new Site.Place(loader.listener(), role, Access.in(type, line, what));
    }

    private boolean watchesPlainMemory() {
        return role.isWatched();
    }

    /** What overrides a method of one of the project's classes is the project's too. Not so for an interface. */
    private boolean staysInProject(MethodInsnNode call) {
        return loader.isProject(call.owner)
                && (call.name.equals("<init>")
                        || Callee.find(loader.original(call.owner), call)
                                .filter(found -> Callee.hasBody(found)
                                        && !found.getDeclaringClass().isInterface()
                                        && loader.isProject(Type.getInternalName(found.getDeclaringClass())))
                                .isPresent());
    }

    /** What needs no hook, whatever its operands are. A harness makes many such calls after every step. */
    private boolean isHarmless(MethodInsnNode call) {
        Class<?> owner = loader.original(call.owner);
        if (!watchesPlainMemory()
                && Stream.of(Collection.class, Map.class, Stream.class)
                        .anyMatch(kind -> kind.isAssignableFrom(owner))) {
            return true;
        }
        boolean known =
                !Callee.hasReceiver(call) || Modifier.isFinal(owner.getModifiers()) || call.name.equals("getClass");
        if (!known || Jdk.effect(owner, call.name) != Effect.NONE) {
            return false;
        }
        Callee callee = new Callee(call, loader);
        return !watchesPlainMemory()
                || (callee.used().isEmpty() && !(callee.readsNested() && Callee.hasReceiver(call)));
    }

    private static Optional<Field> declared(Class<?> owner, String name) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.of(owner.getInterfaces()), Stream.ofNullable(owner.getSuperclass()));
        return Stream.of(owner.getDeclaredFields())
                .filter(field -> field.getName().equals(name))
                .findFirst()
                .or(() -> parents.flatMap(parent -> declared(parent, name).stream())
                        .findFirst());
    }
}
