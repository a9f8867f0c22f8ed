package org.lemmata.checker.internal.engines.explore.vm;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** A variable that threads can share. */
public final class Location {
    public enum Kind {
        FIELD,
        ELEMENT,
        /** Holds the thread that has a monitor or a lock. */
        LOCK,
        FREEZE
    }

    private static final Type OBJECT = Type.getType(Object.class);

    /** The fields that are all that there is to an atomic variable or a lock. */
    private static final Set<String> ONLY_CONTENT = Set.of("value", "array", "monitor");

    public final Kind kind;

    /** A {@link HeapObject}, unless this is the monitor of some other reference. */
    public final Object owner;

    final Type type;
    final @Nullable JavaField field;
    private final int index;

    /** Its value until a step writes it. */
    @Nullable
    Object initial;

    /** Whatever the search keeps about it, which is looked up at every step. */
    public @Nullable Object history;

    /** Whether a step of a scenario's thread has ever written it. */
    boolean written;

    /** For a lock, the threads that wait on its monitor, once any has asked. */
    @Nullable
    HeapObject waitSet;

    private Location(Kind kind, Object owner, Type type, @Nullable JavaField field, int index) {
        this.kind = kind;
        this.owner = owner;
        this.type = type;
        this.field = field;
        this.index = index;
        this.initial = field != null && field.constant() != null ? field.constant() : Values.zero(type);
    }

    static Location ofField(HeapObject owner, JavaField field) {
        return new Location(Kind.FIELD, owner, field.type(), field, 0);
    }

    static Location ofElement(HeapObject owner, int index, Type type) {
        return new Location(Kind.ELEMENT, owner, type, null, index);
    }

    static Location hidden(Object owner, Kind kind) {
        return new Location(kind, owner, OBJECT, null, 0);
    }

    public boolean isFinal() {
        return field != null && field.isFinal();
    }

    /** Whether two of its values are the same, as a compare-and-set sees it. */
    @SuppressWarnings("ReferenceEquality")
    public boolean same(@Nullable Object one, @Nullable Object other) {
        return Values.isReference(type) ? one == other : Objects.equals(one, other);
    }

    /** The same for every object of a class, and every element of an array: {@code Node.next}, or {@code Ring.slots}. */
    public String declaration() {
        Location holder = holder();
        if (holder != null) {
            return holder.declaration();
        }
        return field != null
                ? field.owner().simpleName() + "." + field.name()
                : owner instanceof HeapObject object ? object.typeName() : "a monitor";
    }

    /** Such as {@code Node#1.next} or {@code slots[2]}. An object whose name is empty is left out. */
    public String name(Function<Object, String> names) {
        Location holder = holder();
        String whole = holder != null
                ? holder.name(names)
                : field != null && field.isStatic() ? field.owner().simpleName() : names.apply(owner);
        if (field != null && (holder == null || !ONLY_CONTENT.contains(field.name()))) {
            return whole.isEmpty() ? field.name() : whole + "." + field.name();
        }
        return kind == Kind.ELEMENT ? whole + "[" + index + "]" : whole.isEmpty() ? "this" : whole;
    }

    public String show(@Nullable Object value, Function<Object, String> names) {
        Object boxed = Values.box(value, type);
        return Values.text(boxed).orElseGet(() -> names.apply(requireNonNull(boxed)));
    }

    private @Nullable Location holder() {
        return owner instanceof HeapObject object && object.isAnonymous() ? object.holder : null;
    }

    /** Notes that a value is about to be stored here. */
    void holds(@Nullable Object value) {
        if (value instanceof HeapObject object && object.holder == null && !isWithin(object)) {
            object.holder = this;
        }
    }

    private boolean isWithin(HeapObject object) {
        return owner.equals(object)
                || (owner instanceof HeapObject own
                        && own.isAnonymous()
                        && own.holder != null
                        && own.holder.isWithin(object));
    }
}
