/**
 * Internal: Java that only the interpreter runs, in place of parts of the JDK. {@code XStandIn} takes the name of the
 * JDK's class {@code X}, and {@code XMethods} replaces some of its methods. {@code vm.StandIns} lists them.
 */
@NullMarked
package org.lemmata.checker.internal.engines.explore.standin;

import org.jspecify.annotations.NullMarked;
