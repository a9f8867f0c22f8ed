package org.lemmata.checker.internal.base.instrument;

/** An instruction before which {@link Hooks} is called. */
public sealed interface Site {
    Place place();

    /** Where an instruction is, and who is told of it. */
    record Place(AccessListener listener, Role role, Access access) {}

    /**
     * A read or write of a field.
     *
     * @param part what tells it from other fields of its object, or from other static fields of its name
     * @param ofObject whether the field refers to an object
     * @param initialises whether a constructor does it to its own object
     */
    record Field(
            Place place,
            String name,
            Object part,
            boolean isVolatile,
            boolean writes,
            boolean ofObject,
            boolean initialises)
            implements Site {}

    record Element(Place place, boolean writes) implements Site {}

    /** A call that may lead out of the project's classes. */
    record Call(Place place, Callee callee, boolean initialises) implements Site {}

    /** The start or the end of a synchronized block or method. */
    record Monitor(Place place, boolean enters) implements Site {}

    /** A call that is replaced, since it may be to a lock. */
    record Locking(Place place, LockCall call) implements Site {}

    /** Where a constructor that hands on its object first has it. */
    record Birth(Place place) implements Site {}

    /** Where an {@code AssertionError} is made. */
    record FalseAssert(Place place) implements Site {}

    /** Anything that is not understood. */
    record Opaque(Place place) implements Site {}
}
