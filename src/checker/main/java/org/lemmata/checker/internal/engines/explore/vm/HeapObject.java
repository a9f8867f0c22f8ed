package org.lemmata.checker.internal.engines.explore.vm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object, an array, or the static fields of a class. */
public final class HeapObject {
    final JavaClass type;
    final Origin origin;

    /** How many objects its thread had made before it. */
    final int serial;

    /** Empty for an array. */
    private final List<JavaField> fields;

    private final @Nullable Location[] locations;
    private @Nullable Location freeze;
    private @Nullable Location lock;

    /** Where it was first stored, which gives an array or an atomic variable its name. */
    @Nullable
    Location holder;

    HeapObject(JavaClass type, List<JavaField> fields, int size, Origin origin, int serial) {
        this.type = type;
        this.fields = fields;
        this.locations = new Location[size];
        this.origin = origin;
        this.serial = serial;
    }

    int size() {
        return locations.length;
    }

    Location at(int index) {
        Location location = locations[index];
        if (location == null) {
            location = type.component == null
                    ? Location.ofField(this, fields.get(index))
                    : Location.ofElement(this, index, type.component.type);
            locations[index] = location;
        }
        return location;
    }

    Location element(int index) {
        if (index < 0 || index >= size()) {
            throw new Thrown(
                    ArrayIndexOutOfBoundsException.class, "Index " + index + " out of bounds for length " + size());
        }
        return at(index);
    }

    /** Written at the end of each of its constructors that sets final fields, and never read. */
    public Location freeze() {
        if (freeze == null) {
            freeze = Location.hidden(this, Location.Kind.FREEZE);
        }
        return freeze;
    }

    Location lock() {
        if (lock == null) {
            lock = Location.hidden(this, Location.Kind.LOCK);
        }
        return lock;
    }

    public String typeName() {
        return type.simpleName();
    }

    /** Whether it is better known by the field that holds it than by its class. */
    boolean isAnonymous() {
        return type.component != null
                || type.lineage().anyMatch(each -> each.isPlumbing() && each.name.startsWith("java/util/concurrent/"))
                || type.name.equals("java/lang/Object");
    }
}
