package org.lemmata.checker.internal.engines.lockstep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import javax.tools.ToolProvider;

/** For tests that compile many small algorithms, and run lock-step on each. */
final class Cases {
    static final String HOLDS = "holds";

    private Cases() {}

    static void compile(List<String> arguments) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments.toArray(String[]::new));
        assertThat(exit).as(errors.toString(UTF_8)).isZero();
    }

    /** {@link #HOLDS}, or else "mismatch", "doubt" or "refused" and the reason. */
    static String outcome(Callable<LockStep> lockStep) throws Exception {
        try {
            LockStep run = lockStep.call();
            return run.mismatch()
                    .map("mismatch: "::concat)
                    .orElse(run.doubts().isEmpty() ? HOLDS : "doubt: " + String.join("; ", run.doubts()));
        } catch (IllegalArgumentException e) {
            return "refused: " + e.getMessage();
        }
    }
}
