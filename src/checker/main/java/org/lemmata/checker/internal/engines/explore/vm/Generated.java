package org.lemmata.checker.internal.engines.explore.vm;

import static org.objectweb.asm.Opcodes.*;

import java.lang.invoke.LambdaMetafactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes the bytecode that a JVM would make for itself: for lambdas, for joining strings, and for the methods of records. */
final class Generated {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type STRING = Type.getType(String.class);
    private static final Type OBJECTS = Type.getType(Objects.class);

    private final Program program;
    private final Map<Object, Code> known = new HashMap<>();
    private int count;

    Generated(Program program) {
        this.program = program;
    }

    /** Takes a blank exception and a message, and constructs and throws it. */
    Code thrower(Class<? extends Throwable> exception) {
        Type type = Type.getType(exception);
        return known.computeIfAbsent(
                exception,
                any -> new Code(single("(Ljava/lang/Object;Ljava/lang/String;)V", code -> {
                    code.loadArg(0);
                    code.loadArgs();
                    code.invokeConstructor(type, Method.getMethod("void <init>(String)"));
                    code.throwException();
                })));
    }

    /** Takes any receiver and the arguments. It returns what a constructor or static method makes, and any other's result as text. */
    Code caller(Executable target) {
        return known.computeIfAbsent(target, any -> {
            Type owner = Type.getType(target.getDeclaringClass());
            Method method = target instanceof Constructor<?> constructor
                    ? Method.getMethod(constructor)
                    : Method.getMethod((java.lang.reflect.Method) target);
            Type[] parameters = Stream.concat(Stream.of(OBJECT), Stream.of(method.getArgumentTypes()))
                    .toArray(Type[]::new);
            return new Code(single(Type.getMethodDescriptor(OBJECT, parameters), code -> {
                if (target instanceof Constructor<?>) {
                    code.newInstance(owner);
                    code.dup();
                    code.loadArgs(1, parameters.length - 1);
                    code.invokeConstructor(owner, method);
                } else if (Modifier.isStatic(target.getModifiers())) {
                    code.loadArgs(1, parameters.length - 1);
                    code.invokeStatic(owner, method);
                } else {
                    code.loadArgs();
                    code.invokeVirtual(owner, method);
                    describe(code, method.getReturnType());
                }
            }));
        });
    }

    private static void describe(GeneratorAdapter code, Type result) {
        if (result.getSort() == Type.VOID) {
            code.push("void");
        } else {
            code.valueOf(result);
            code.invokeStatic(
                    Type.getObjectType(StandIns.PACKAGE + "Results"), Method.getMethod("String text(Object)"));
        }
    }

    /** A static method that does what an {@code invokedynamic} does. */
    JavaMethod target(InvokeDynamicInsnNode call) {
        return switch (call.bsm.getOwner()) {
            case "java/lang/invoke/LambdaMetafactory" -> lambda(call);
            case "java/lang/invoke/StringConcatFactory" -> single(call.desc, code -> concatenate(code, call));
            case "java/lang/runtime/ObjectMethods" -> single(call.desc, code -> ofRecord(code, call));
            case "java/lang/runtime/SwitchBootstraps" -> single(call.desc, code -> typeSwitch(code, call));
            default ->
                throw new Unsupported("a call site that " + call.bsm.getOwner().replace('/', '.') + " links");
        };
    }

    private static void concatenate(GeneratorAdapter code, InvokeDynamicInsnNode call) {
        Type[] types = code.getArgumentTypes();
        String recipe = call.bsmArgs.length > 0 ? (String) call.bsmArgs[0] : "\1".repeat(types.length);
        int argument = 0;
        int constant = 1;
        code.push("");
        for (String piece : recipe.split("(?=[\1\2])|(?<=[\1\2])", -1)) {
            if (piece.equals("\1")) {
                code.loadArg(argument);
                code.valueOf(types[argument++]);
            } else {
                code.push(piece.equals("\2") ? call.bsmArgs[constant++].toString() : piece);
            }
            append(code);
        }
    }

    private static void append(GeneratorAdapter code) {
        code.invokeStatic(STRING, Method.getMethod("String valueOf(Object)"));
        code.invokeVirtual(STRING, Method.getMethod("String concat(String)"));
    }

    private void ofRecord(GeneratorAdapter code, InvokeDynamicInsnNode call) {
        Type type = (Type) call.bsmArgs[0];
        List<Handle> fields =
                Stream.of(call.bsmArgs).skip(2).map(Handle.class::cast).toList();
        BiConsumer<Integer, Handle> load = (argument, field) -> {
            code.loadArg(argument);
            code.getField(type, field.getName(), Type.getType(field.getDesc()));
            code.valueOf(Type.getType(field.getDesc()));
        };
        switch (call.name) {
            case "hashCode" -> {
                code.push(0);
                for (Handle field : fields) {
                    code.push(31);
                    code.visitInsn(IMUL);
                    load.accept(0, field);
                    code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
                    code.visitInsn(IADD);
                }
            }
            case "equals" -> {
                Label differ = new Label();
                code.loadArg(1);
                code.instanceOf(type);
                for (Handle field : fields) {
                    code.ifZCmp(GeneratorAdapter.EQ, differ);
                    load.accept(0, field);
                    load.accept(1, field);
                    code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
                }
                code.returnValue();
                code.mark(differ);
                code.push(false);
            }
            default -> {
                code.push(program.classes.of(type).simpleName() + "[");
                for (Handle field : fields) {
                    code.push((field.equals(fields.get(0)) ? "" : ", ") + field.getName() + "=");
                    append(code);
                    load.accept(0, field);
                    append(code);
                }
                code.push("]");
                append(code);
            }
        }
    }

    /** Gives the first case, from the second argument on, whose class the first argument has. */
    private static void typeSwitch(GeneratorAdapter code, InvokeDynamicInsnNode call) {
        Label present = new Label();
        code.loadArg(0);
        code.ifNonNull(present);
        code.push(-1);
        code.returnValue();
        code.mark(present);
        for (int i = 0; i < call.bsmArgs.length; i++) {
            if (!(call.bsmArgs[i] instanceof Type type)) {
                throw new Unsupported("a switch that has both patterns and constants");
            }
            Label next = new Label();
            code.loadArg(1);
            code.push(i);
            code.ifICmp(GeneratorAdapter.GT, next);
            code.loadArg(0);
            code.instanceOf(type);
            code.ifZCmp(GeneratorAdapter.EQ, next);
            code.push(i);
            code.returnValue();
            code.mark(next);
        }
        code.push(call.bsmArgs.length);
    }

    private JavaMethod lambda(InvokeDynamicInsnNode call) {
        ClassNode node = newClass();
        Type type = Type.getObjectType(node.name);
        Type[] captured = Type.getArgumentTypes(call.desc);
        node.interfaces.add(Type.getReturnType(call.desc).getInternalName());
        List<Type> signatures = new ArrayList<>(List.of((Type) call.bsmArgs[0]));
        if (call.bsmArgs.length > 3 && ((Integer) call.bsmArgs[3] & LambdaMetafactory.FLAG_SERIALIZABLE) != 0) {
            node.interfaces.add("java/io/Serializable");
        }
        // Any further types are marker interfaces and bridges.
        for (Object more : List.of(call.bsmArgs).subList(3, call.bsmArgs.length)) {
            if (more instanceof Type bridge && bridge.getSort() == Type.METHOD) {
                signatures.add(bridge);
            } else if (more instanceof Type marker) {
                node.interfaces.add(marker.getInternalName());
            }
        }
        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
        add(node, 0, constructor, code -> {
            for (int i = 0; i < captured.length; i++) {
                node.fields.add(new FieldNode(ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null));
                code.loadThis();
                code.loadArg(i);
                code.putField(type, "captured" + i, captured[i]);
            }
        });
        for (Type signature : signatures) {
            add(node, ACC_PUBLIC, new Method(call.name, signature.getDescriptor()), code -> forward(code, type, call));
        }
        return define(node, call.desc, code -> {
            code.newInstance(type);
            code.dup();
            code.loadArgs();
            code.invokeConstructor(type, constructor);
        });
    }

    private static void forward(GeneratorAdapter code, Type lambda, InvokeDynamicInsnNode call) {
        Handle target = (Handle) call.bsmArgs[1];
        Type owner = Type.getObjectType(target.getOwner());
        Type[] captured = Type.getArgumentTypes(call.desc);
        Type[] exact = ((Type) call.bsmArgs[2]).getArgumentTypes();
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        boolean constructs = target.getTag() == H_NEWINVOKESPECIAL;
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        } else if (target.getTag() != H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(lambda, "captured" + i, captured[i]);
        }
        for (int i = 0; i < exact.length; i++) {
            code.loadArg(i);
            adapt(code, code.getArgumentTypes()[i], exact[i]);
            adapt(code, exact[i], wanted.get(captured.length + i));
        }
        int opcode = switch (target.getTag()) {
            case H_INVOKESTATIC -> INVOKESTATIC;
            case H_INVOKEVIRTUAL, H_INVOKEINTERFACE -> INVOKEVIRTUAL;
            default -> INVOKESPECIAL;
        };
        code.visitMethodInsn(opcode, target.getOwner(), target.getName(), target.getDesc(), false);
        adapt(code, constructs ? owner : Type.getReturnType(target.getDesc()), code.getReturnType());
    }

    private static void adapt(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to) || to.getSort() == Type.VOID) {
            return;
        }
        if (Values.isReference(from)) {
            code.unbox(to); // For a reference, this is a cast.
        } else if (Values.isReference(to)) {
            code.valueOf(from);
        } else {
            code.cast(from, to);
        }
    }

    private JavaMethod single(String descriptor, Consumer<GeneratorAdapter> body) {
        return define(newClass(), descriptor, body);
    }

    private ClassNode newClass() {
        ClassNode node = new ClassNode();
        node.visit(V17, ACC_SYNTHETIC | ACC_FINAL, "generated/Lambda" + ++count, null, "java/lang/Object", null);
        return node;
    }

    private JavaMethod define(ClassNode node, String descriptor, Consumer<GeneratorAdapter> body) {
        add(node, ACC_STATIC, new Method("$run", descriptor), body);
        return program.classes.define(node, true).method("$run" + descriptor);
    }

    private static void add(ClassNode node, int access, Method method, Consumer<GeneratorAdapter> body) {
        MethodNode added = new MethodNode(access, method.getName(), method.getDescriptor(), null, null);
        GeneratorAdapter code = new GeneratorAdapter(access, method, added);
        body.accept(code);
        code.returnValue();
        added.maxLocals = Type.getArgumentsAndReturnSizes(added.desc) >> 2;
        added.maxStack = added.maxLocals + 2 * node.fields.size() + 2 * method.getArgumentTypes().length + 6;
        node.methods.add(added);
    }
}
