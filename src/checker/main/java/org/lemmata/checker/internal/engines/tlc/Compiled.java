package org.lemmata.checker.internal.engines.tlc;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Config.Section;
import org.lemmata.checker.internal.base.tla.SafetyForms;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.engines.tlc.CompiledRequest.Aim;
import org.lemmata.checker.internal.project.Simulation;

/** What the compiled search can be asked about a specification. */
record Compiled(Tlc tlc, Specification spec, Limits limits, Consumer<String> progress) {
    private static final String SOUGHT_MODULE = "LemmataSought";
    private static final String NEGATION = "LemmataNot";

    /** The operators that it can check. Any other is one of liveness. */
    List<String> safety(Config config) {
        return SafetyForms.checkedBy(config, spec);
    }

    /**
     * Checks a model without liveness up to its first violation, and tests its view.
     *
     * @param graph a file for its states and steps
     */
    CompiledRun check(Config config, Optional<Path> graph) {
        return search(config, request(config, Aim.CHECK, Optional.empty(), graph));
    }

    /** Tests the view of a model that may have liveness, of which a pass says nothing else. */
    CompiledRun testView(Config config) {
        Config plain = config.without(Section.SYMMETRY);
        return search(plain, request(plain, Aim.VIEW, Optional.empty(), Optional.empty()));
    }

    private CompiledRun search(Config config, CompiledRequest request) {
        return run(config, request, Map.of())
                .map(reading -> CompiledRun.of(reading)
                        .map(result -> new ModelGuards(spec, config).judge(result, reading::mayHaveCalled)))
                .orElse(CompiledRun.OF_OWN_JARS);
    }

    /** Checks a model along random behaviours. */
    CompiledRun simulate(Config config, Simulation sample, Optional<Path> graph) {
        Config plain = config.without(Section.VIEW).without(Section.SYMMETRY);
        return run(plain, request(plain, Aim.CHECK, Optional.of(sample), graph), Map.of())
                .map(reading -> CompiledRun.of(reading)
                        .map(result -> new ModelGuards(spec, plain).judgeSample(result.along(sample))))
                .orElse(CompiledRun.OF_OWN_JARS);
    }

    /** For each operator that it finds true in some state, a failed run whose trace leads there. */
    Map<String, TlcResult> seek(Config config, List<String> operators) {
        List<String> negations =
                IntStream.range(0, operators.size()).mapToObj(i -> NEGATION + i).toList();
        String module = IntStream.range(0, operators.size())
                .mapToObj(i -> negations.get(i) + " == ~" + operators.get(i) + "\n")
                .collect(joining(
                        "", "---- MODULE %s ----\nEXTENDS %s\n".formatted(SOUGHT_MODULE, spec.name()), "====\n"));
        CompiledRequest request = new CompiledRequest(
                SOUGHT_MODULE, 1, false, configured(config), negations, Aim.SEEK, Optional.empty(), Optional.empty());
        Map<String, TlcResult> found = new HashMap<>();
        run(
                        Tlc.exploring(config).with(Section.INVARIANT, negations.toArray(String[]::new)),
                        request,
                        Map.of(SOUGHT_MODULE + ".tla", module))
                .ifPresent(reading -> CompiledRun.of(reading)
                        .result()
                        .ifPresent(whole -> reading.explained()
                                .forEach((negation, trace) -> found.put(
                                        operators.get(negations.indexOf(negation)),
                                        new ModelGuards(spec, config).judgeSample(whole.reaching(trace))))));
        return found;
    }

    private CompiledRequest request(Config config, Aim aim, Optional<Simulation> sample, Optional<Path> graph) {
        return new CompiledRequest(
                spec.name(),
                limits.workers(),
                !config.names(Section.CHECK_DEADLOCK).contains("FALSE"),
                configured(config),
                safety(config),
                aim,
                sample,
                graph);
    }

    private static Set<String> configured(Config config) {
        return Set.copyOf(config.names(Section.CONSTANT));
    }

    /** It does not run with a user's jars, which may have operators that are written in Java. */
    private Optional<TlcReading> run(Config config, CompiledRequest request, Map<String, String> modules) {
        if (!spec.toolbox().ownJars().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(tlc.process(config, modules, List.of()).run(request, config, limits, message -> {
            TlcReading.progress(message).ifPresent(progress);
            return true;
        }));
    }
}
