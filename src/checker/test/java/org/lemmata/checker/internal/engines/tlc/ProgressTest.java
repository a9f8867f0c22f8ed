package org.lemmata.checker.internal.engines.tlc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Toolbox;
import tlc2.output.EC;

class ProgressTest {
    /** TLC's first report comes at once. Left alone, it would make its second after the time limit. */
    @Test
    void tlcReportsAtTheIntervalThatIsSet() {
        try (Workspace workspace = new Workspace()) {
            Path folder = workspace.newFolder();
            workspace.write(
                    folder.resolve("Endless.tla"),
                    "---- MODULE Endless ----\nEXTENDS Naturals\nVARIABLE n\nInit == n = 0\nNext == n' = n + 1\n====\n");
            workspace.write(folder.resolve("Endless.cfg"), "INIT Init NEXT Next");
            List<String> options = new ArrayList<>(TlcClasses.JVM_OPTIONS);
            options.add("-D" + TemporalRepairs.PROGRESS_INTERVAL + "=1");
            Limits limits = new Limits(Duration.ofSeconds(55), Optional.empty(), 1, true);
            TlcOutput output = new TlcOutput();

            new ChildJvm(workspace, folder, Toolbox.BUNDLED.classpath(), limits, options)
                    .run(TlcMain.class, List.of("-tool", "Endless"), line -> {
                        output.accept(line);
                        return output.withCode(EC.TLC_PROGRESS_STATS).count() < 2;
                    });

            assertThat(output.withCode(EC.TLC_PROGRESS_STATS)).hasSize(2);
        }
    }
}
