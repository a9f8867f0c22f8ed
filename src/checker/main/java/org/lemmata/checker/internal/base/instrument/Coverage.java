package org.lemmata.checker.internal.base.instrument;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.lemmata.checker.internal.base.input.Folders;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Which of the algorithm's lines and branches no path reached. Lock-step says nothing of those. */
public final class Coverage {
    /** A probe pushes the array, an index and true, and stores. */
    private static final int PROBE_LENGTH = 4;

    private final LoggerRuntime runtime = new LoggerRuntime();
    private final RuntimeData data = new RuntimeData();

    public Coverage() throws Exception {
        runtime.startup(data);
    }

    byte[] instrument(String name, byte[] code) throws IOException {
        return new Instrumenter(runtime).instrument(code, name);
    }

    /** Whether this is a method that {@link #instrument} added. */
    static boolean isOwn(MethodNode method) {
        return method.name.equals("$jacocoInit");
    }

    /** The writes that {@link #instrument} added. A method keeps their array in a local, which it sets first of all. */
    static Set<AbstractInsnNode> probes(MethodNode method) {
        List<AbstractInsnNode> code = Stream.of(method.instructions.toArray())
                .filter(instruction -> instruction.getOpcode() >= 0)
                .toList();
        boolean probed = (code.get(0) instanceof LdcInsnNode constant
                        && constant.cst instanceof ConstantDynamic data
                        && data.getName().equals("$jacocoData"))
                || (code.get(0) instanceof MethodInsnNode call && call.name.equals("$jacocoInit"));
        int array = code.stream()
                .filter(instruction -> probed && instruction.getOpcode() == Opcodes.ASTORE)
                .mapToInt(store -> ((VarInsnNode) store).var)
                .findFirst()
                .orElse(-1);
        return IntStream.range(0, code.size())
                .filter(i -> code.get(i) instanceof VarInsnNode load
                        && load.getOpcode() == Opcodes.ALOAD
                        && load.var == array)
                .mapToObj(i -> code.get(i + PROBE_LENGTH - 1))
                .collect(toSet());
    }

    /** Classes that were never loaded count too. */
    public List<String> unreached(ClassRoots roots, List<String> algorithm) throws IOException {
        ExecutionDataStore executed = new ExecutionDataStore();
        data.collect(executed, new SessionInfoStore(), false);
        CoverageBuilder coverage = new CoverageBuilder();
        for (Path classes : roots.all()) {
            for (Path file : Folders.files(classes, ".class")) {
                String name = classes.relativize(file)
                        .toString()
                        .replaceFirst("\\.class$", "")
                        .replaceAll("[/\\\\]", ".");
                if (Role.isAmong(name, algorithm)) {
                    new Analyzer(executed, coverage).analyzeClass(Files.readAllBytes(file), name);
                }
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
