package org.lemmata.checker.internal.base.instrument;

import org.jspecify.annotations.Nullable;

/** Hears what instrumented code is about to do, on the thread that does it. It may hold that thread back. */
public interface AccessListener {
    Synchroniser synchroniser();

    /** The holder of a static field is its name. */
    void field(Site.Field site, Object holder);

    /** A write of a static field that is not volatile, in a class of any role. */
    void staticWrite(Site.Field site);

    /** The algorithm has read an array from a field. */
    void array(Site.Field site, Object array);

    void element(Site.Element site, Object array, int index);

    /** The operands are the receiver, if there is one, and the arguments. Primitives other than ints are null. */
    void call(Site.Call site, @Nullable Object[] operands);

    /** The result is null unless it is an object. */
    void returned(Site.Call site, @Nullable Object[] operands, @Nullable Object result);

    /** A constructor that hands on its object first has it. */
    void born(Site.Place place, Object object);

    /** Something that is not understood is about to run. */
    void opaque(Site.Place place);

    void falseAssert(Site.Place place);

    /** As a class is loaded: it has code whose accesses will not all be heard of. */
    void cannotWatch(Site.Place place);
}
