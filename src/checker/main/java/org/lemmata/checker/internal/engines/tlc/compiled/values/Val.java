package org.lemmata.checker.internal.engines.tlc.compiled.values;

/** A TLA+ value. Equal values have equal hashes, but no two are ever taken for equal by their hashes alone. */
public abstract sealed class Val permits Bool, Int, Name, Fn, FiniteSet {
    public final long hash;

    Val(long hash) {
        this.hash = hash;
    }

    /** Whether two values are the same. Unlike {@link Order#equal}, this may be asked of any two. */
    public static boolean same(Val one, Val other) {
        return one == other || (one.hash == other.hash && one.hasContentOf(other));
    }

    static boolean same(Val[] some, Val[] others) {
        if (some.length != others.length) {
            return false;
        }
        for (int i = 0; i < some.length; i++) {
            if (!same(some[i], others[i])) {
                return false;
            }
        }
        return true;
    }

    abstract boolean hasContentOf(Val other);

    /** A bijection in which each bit of the result depends on every bit given. */
    public static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    public final boolean asBoolean() {
        if (this instanceof Bool truth) {
            return truth.value;
        }
        throw isNo("Boolean");
    }

    public final int asInt() {
        if (this instanceof Int number) {
            return number.value;
        }
        throw isNo("integer");
    }

    public final Fn asFunction() {
        if (this instanceof Fn function) {
            return function;
        }
        throw isNo("function");
    }

    public final FiniteSet asSet() {
        if (this instanceof FiniteSet set) {
            return set;
        }
        throw isNo("set");
    }

    /** Its elements, which must not be changed. */
    public final Val[] asSequence() {
        if (this instanceof Fn function && function.isSequence()) {
            return function.values;
        }
        throw isNo("sequence");
    }

    public final Undefined isNo(String kind) {
        return new Undefined("a value is used as a " + kind + ", and is none");
    }
}
