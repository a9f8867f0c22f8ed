package org.lemmata.checker.internal.engines.explore.standin;

import java.security.PrivilegedAction;
import java.security.PrivilegedExceptionAction;

/** There is no security manager. */
final class AccessControllerMethods {
    private AccessControllerMethods() {}

    static Object doPrivileged(PrivilegedAction<?> action) {
        return action.run();
    }

    static Object doPrivileged(PrivilegedExceptionAction<?> action) throws Exception {
        return action.run();
    }
}
