package org.lemmata.checker.internal.tlc;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lemmata.checker.internal.process.ChildJvm;
import org.lemmata.checker.internal.process.Limits;
import org.lemmata.checker.internal.process.Outcome;
import org.lemmata.checker.internal.process.Workspace;
import org.lemmata.checker.internal.tla.Config;
import org.lemmata.checker.internal.tla.Config.Section;
import org.lemmata.checker.internal.tla.Specification;
import org.lemmata.checker.internal.tla.Traps;
import org.lemmata.checker.internal.tlc.TlcOutput.Message;
import tlc2.output.EC;

/** Runs TLC on copies of a specification's modules, in a folder of its own. */
public final class Tlc {
    private static final String WITNESS_MODULE = "LemmataWitness";
    private static final String UNREACHED = "LemmataUnreached";

    private final Workspace workspace;
    private final Specification spec;
    private final Limits limits;
    private final Consumer<String> progress;

    public Tlc(Workspace workspace, Specification spec, Limits limits, Consumer<String> progress) {
        this.workspace = workspace;
        this.spec = spec;
        this.limits = limits;
        this.progress = progress;
    }

    /** Checks a model up to its first violation, and names that. */
    public TlcResult check(Config config) {
        TlcResult result = run(config, Optional.empty(), limits);
        if (result.outcome() == Outcome.FAIL && result.violated().isEmpty()) {
            return findCulprit(config, result);
        }
        return result.outcome() == Outcome.PASS && new Traps(spec, config).canStopSearch()
                ? result.inconclusive("the specification can end the search with TLCSet(\"exit\", ...)")
                : result;
    }

    /** Looks for a state in which an operator is true. Finding one is a failure of the run, whose trace leads there. */
    public TlcResult seek(Config config, String operator) {
        String module = "---- MODULE %s ----\nEXTENDS %s\n%s == ~%s\n====\n";
        TlcResult result = run(
                config.checkingOnly(List.of())
                        .with(Section.INVARIANT, UNREACHED)
                        .with(Section.CHECK_DEADLOCK, "FALSE"),
                Optional.of(module.formatted(WITNESS_MODULE, spec.name(), UNREACHED, operator)),
                limits);
        return result.outcome() == Outcome.FAIL && !result.blames(UNREACHED)
                ? result.inconclusive("the search was stopped: " + result.detail())
                : result;
    }

    /** TLC does not say which temporal property it has refuted, so each is tried alone. */
    private TlcResult findCulprit(Config config, TlcResult unnamed) {
        for (String property : config.names(Section.PROPERTY)) {
            progress.accept("a property is violated; trying " + property + " alone");
            TlcResult alone = run(config.checkingOnly(List.of(property)), Optional.empty(), limits);
            if (alone.outcome() == Outcome.FAIL) {
                return alone;
            }
        }
        return unnamed;
    }

    private TlcResult run(Config config, Optional<String> witnessModule, Limits allowed) {
        long start = System.nanoTime();
        Path folder = workspace.newFolder();
        spec.modules().forEach((name, source) -> workspace.write(folder.resolve(name + ".tla"), source.text()));
        witnessModule.ifPresent(text -> workspace.write(folder.resolve(WITNESS_MODULE + ".tla"), text));
        workspace.write(folder.resolve("Model.cfg"), config.render());
        List<String> arguments = List.of(
                "-tool",
                "-workers",
                String.valueOf(allowed.workers()),
                "-checkpoint",
                "0",
                "-metadir",
                "states",
                "-config",
                "Model.cfg",
                witnessModule.isPresent() ? WITNESS_MODULE : spec.name());
        boolean fitForLiveness = allowed.workers() == 1 && !config.has(Section.SYMMETRY);
        TlcOutput output = new TlcOutput();
        ChildJvm.Exit exit = new ChildJvm(workspace, folder, ChildJvm.ownClasspath(), allowed)
                .run(TlcMain.class, arguments, line -> {
                    Optional<Message> message = output.accept(line);
                    message.flatMap(TlcReading::progress).ifPresent(progress);
                    return fitForLiveness
                            || message.filter(said -> said.code() == EC.TLC_LIVE_IMPLIED)
                                    .isEmpty();
                });
        workspace.delete(folder);
        if (!fitForLiveness && output.has(EC.TLC_LIVE_IMPLIED)) {
            // With several workers, or with symmetry, TLC can miss a violation of liveness.
            progress.accept("checking liveness, with one worker");
            return run(config.without(Section.SYMMETRY), witnessModule, allowed.withWorkers(1))
                    .withWarnings(
                            config.has(Section.SYMMETRY)
                                    ? List.of("SYMMETRY was left out, because liveness checking is unsound with it")
                                    : List.of());
        }
        return new TlcReading(config, output, exit).result((System.nanoTime() - start) / 1e9);
    }
}
