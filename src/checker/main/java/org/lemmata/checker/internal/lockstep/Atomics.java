package org.lemmata.checker.internal.lockstep;

import java.util.regex.Pattern;

/** Which calls are atomic accesses to shared memory. */
public final class Atomics {
    private static final Pattern OWNER = Pattern.compile("java.util.concurrent.atomic\\W.*|java.lang.invoke.VarHandle");
    private static final Pattern METHOD = Pattern.compile(
            "(get(?!Class)|set|lazySet|(weakC|c)ompareAnd|(increment|decrement|add|update|accumulate)AndGet|attempt|isMarked|(int|long)Value).*");

    private Atomics() {}

    /** The class's name may have dots or slashes. */
    public static boolean isAccess(String owner, String method) {
        return OWNER.matcher(owner).matches() && METHOD.matcher(method).lookingAt();
    }
}
