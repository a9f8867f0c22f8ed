package org.lemmata.checker.internal.engines.lincheck;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The verdict that a small class must get in {@link LincheckRunTest}, and how it is run. */
@Retention(RetentionPolicy.RUNTIME)
@interface Expect {
    enum Verdict {
        ALL,
        SAMPLE,
        BROKEN,
        INCONCLUSIVE
    }

    Verdict value();

    String cause() default "";

    /** A word for each thread, of operations with commas between. */
    String threads() default "a a";

    String after() default "";

    /** A sample with no cause is one that only reached this limit. */
    int interleavings() default 3_000;

    /** The class itself, unless another is named. */
    Class<?> specification() default Object.class;
}
