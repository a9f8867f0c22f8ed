package org.lemmata.checker.internal.engines.jpf;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.jvm.JavaChecksMain;
import org.lemmata.checker.internal.engines.jvm.JavaResult;
import org.lemmata.checker.internal.engines.tlc.sequential.History;
import org.lemmata.checker.internal.engines.tlc.sequential.Trial;

/** The child JVM in which JPF interleaves a class's calls, and a model says which results are right. */
public final class JpfOfModel {
    private JpfOfModel() {}

    public static void main(String[] arguments) throws JsonProcessingException {
        JavaChecksMain.serveClasses(arguments, (type, rest) -> {
            List<String> parts = List.of(rest.split(File.pathSeparator, -1));
            Trial trial = new Trial(type, Path.of(parts.get(0)));
            return run(type, trial, new Jpf(Path.of(parts.get(1))), parts.subList(2, parts.size()));
        });
    }

    private static JavaResult run(Class<?> type, Trial trial, Jpf jpf, List<String> pauses) throws IOException {
        Optional<String> distrust = jpf.distrust();
        if (distrust.isPresent()) {
            return JavaResult.inconclusive(distrust.get());
        }
        Path program = ScenarioProgram.compile(type, trial.scenarios());
        Set<String> gaps = new LinkedHashSet<>();
        long states = 0;
        for (int i = 0; i < trial.scenarios().size(); i++) {
            ExecutionScenario scenario = trial.scenarios().get(i);
            JpfReport report = jpf.search(
                    new JpfModel(ScenarioProgram.NAME, List.of(String.valueOf(i)), Optional.empty(), pauses),
                    List.of(program));
            states += report.states();
            String where = "In the scenario " + trial.text(scenario) + ": ";
            if (report.finding().isPresent()) {
                return new JavaResult(
                        Outcome.FAIL,
                        false,
                        trial.bounds(),
                        states,
                        where + report.finding().get());
            }
            List<History> histories = Histories.in(report.text());
            Optional<String> doubt = report.doubt()
                    .or(() -> report.lack().map("JPF cannot run this program: "::concat))
                    .or(() -> Optional.of("no run reached its end").filter(why -> histories.isEmpty()));
            if (doubt.isPresent()) {
                return JavaResult.inconclusive(where + doubt.get());
            }
            if (!histories.stream().allMatch(history -> trial.allows(scenario, history))) {
                return trial.explained(new JavaResult(Outcome.FAIL, false, trial.bounds(), states, ""));
            }
            gaps.addAll(report.gaps());
        }
        JavaResult pass = trial.explained(new JavaResult(Outcome.PASS, true, trial.bounds(), states, ""));
        return gaps.isEmpty() ? pass : pass.sampled(String.join("; ", gaps));
    }
}
