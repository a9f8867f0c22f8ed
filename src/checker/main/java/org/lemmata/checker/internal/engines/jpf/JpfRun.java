package org.lemmata.checker.internal.engines.jpf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.jvm.JavaResult;

/** Runs one model under JPF, once that has shown that it can find races. */
final class JpfRun {
    private JpfRun() {}

    static JavaResult run(Path home, Path file) throws IOException {
        JpfModel model = JpfModel.parse(file, Files.readString(file));
        Jpf jpf = new Jpf(home);
        Optional<String> distrust = jpf.distrust();
        if (distrust.isPresent()) {
            return JavaResult.inconclusive(distrust.get());
        }
        JpfReport report = jpf.search(model);
        return report.finding()
                .map(error -> new JavaResult(Outcome.FAIL, false, model.bounds(), report.states(), error))
                .or(() -> report.doubt().map(JavaResult::inconclusive))
                .orElseGet(() -> pass(model, report));
    }

    private static JavaResult pass(JpfModel model, JpfReport report) {
        JavaResult pass = new JavaResult(Outcome.PASS, true, model.bounds(), report.states(), "");
        return report.gaps().isEmpty() ? pass : pass.sampled(String.join("; ", report.gaps()));
    }
}
