package org.lemmata.checker.internal.engines.lincheck;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call that the checked code makes.
 *
 * @param receiver none for a static method or a constructor
 * @param arguments in order, though those of primitive types may be left out
 */
record Call(Site site, @Nullable Object receiver, List<@Nullable Object> arguments) {

    /**
     * The method as the calling code names it.
     *
     * @param owner as for {@link Class#forName}
     * @param virtual whether the receiver's class chooses the code, as it does not for {@code super.method()}
     */
    record Site(String owner, String name, String descriptor, boolean virtual) {
        @Override
        public String toString() {
            String type = owner.startsWith("[") ? "an array's " : BlindSpot.shortName(owner) + ".";
            return name.equals("<init>") ? "new " + BlindSpot.shortName(owner) : type + name;
        }
    }
}
