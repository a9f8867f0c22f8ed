package org.lemmata.checker.internal.engines.tlc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Toolbox;

/** Wherever compiled code gives a value or a set of steps, TLC must give the same, and no error. */
class CompiledAgainstTlcTest {
    static final String CONFIG = "INIT Init NEXT Next CONSTANTS Null = Null M = {m2, m1} K = 2";

    @Test
    void randomExpressionsAndActions(@TempDir Path folder) throws IOException {
        String module = new RandomFormulas(Long.getLong("seed", 1)).module("Random", 1500, 300);
        try (Workspace workspace = new Workspace()) {
            Specification spec = Specification.parse(
                    Files.writeString(folder.resolve("Random.tla"), module),
                    List.of(),
                    Toolbox.BUNDLED,
                    new Sources(),
                    workspace);
            TlcReading run = new TlcProcess(workspace, spec, Map.of(), List.of("Random"))
                    .run(
                            Referee.class,
                            List.of(),
                            Config.parse(folder.resolve("Random.cfg"), CONFIG),
                            new Limits(Duration.ofMinutes(10), Optional.empty(), 1, true),
                            message -> true);
            List<String> verdicts = run.output().last(Referee.VERDICTS).stream()
                    .flatMap(message -> message.text().lines())
                    .toList();

            assertThat(verdicts).as(run.output().lastWords()).isNotEmpty();
            assertThat(verdicts.stream()
                            .filter(line -> line.contains("WRONG"))
                            .map(line -> line + "\n" + definition(line, module)))
                    .isEmpty();
            for (String kind : List.of("Value", "Action")) {
                List<String> own =
                        verdicts.stream().filter(line -> line.startsWith(kind)).toList();
                assertThat(own.stream().filter(line -> line.endsWith(" same")).count())
                        .as(kind)
                        .isGreaterThan(own.size() / 2);
            }
        }
    }

    private static String definition(String verdict, String module) {
        String start = verdict.substring(0, verdict.indexOf(' ')) + " ==";
        return module.lines().filter(line -> line.startsWith(start)).findFirst().orElseThrow();
    }
}
