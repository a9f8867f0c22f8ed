package org.lemmata.checker.internal.lockstep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.analysis.ILine;
import org.jacoco.core.analysis.ISourceFileCoverage;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.SessionInfoStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;
import org.lemmata.checker.internal.input.Folders;

/** Which of the algorithm's lines and branches no path reached. Lock-step says nothing of those. */
final class Coverage {
    private final LoggerRuntime runtime = new LoggerRuntime();
    private final RuntimeData data = new RuntimeData();

    Coverage() throws Exception {
        runtime.startup(data);
    }

    byte[] instrument(String name, byte[] code) throws IOException {
        return new Instrumenter(runtime).instrument(code, name);
    }

    /** Classes that were never loaded count too. */
    List<String> unreached(Path classes, List<String> algorithm) throws IOException {
        ExecutionDataStore executed = new ExecutionDataStore();
        data.collect(executed, new SessionInfoStore(), false);
        CoverageBuilder coverage = new CoverageBuilder();
        for (Path file : Folders.files(classes, ".class")) {
            String name = classes.relativize(file)
                    .toString()
                    .replaceFirst("(\\$.*)?\\.class$", "")
                    .replaceAll("[/\\\\]", ".");
            if (algorithm.contains(name)) {
                new Analyzer(executed, coverage).analyzeClass(Files.readAllBytes(file), name);
            }
        }
        List<String> unreached = new ArrayList<>();
        coverage.getSourceFiles().stream()
                .sorted(Comparator.comparing(ISourceFileCoverage::getName))
                .forEach(source -> {
                    for (int number = source.getFirstLine(); number <= source.getLastLine(); number++) {
                        ILine line = source.getLine(number);
                        if (line.getStatus() == ICounter.NOT_COVERED) {
                            unreached.add(source.getName() + ":" + number);
                        } else if (line.getBranchCounter().getMissedCount() > 0) {
                            unreached.add(source.getName() + ":" + number + " (a branch)");
                        }
                    }
                });
        return unreached;
    }
}
