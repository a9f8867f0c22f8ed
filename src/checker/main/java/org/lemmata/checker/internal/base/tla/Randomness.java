package org.lemmata.checker.internal.base.tla;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.lemmata.checker.internal.base.tla.Reach.Use;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.StringNode;

/** Finds the operators whose values do not follow from their arguments. A search sees only the values that came up. */
public final class Randomness {
    private static final String RANDOM = "picks at random";
    private static final String HISTORY = "depends on the order or the time of the search";

    /** By module, or by module and operator. */
    private static final Map<String, String> EFFECTS = Map.of(
            "Randomization", RANDOM,
            "IOUtils", "depends on the machine",
            "TLC!RandomElement", RANDOM,
            "TLC!Any", "is taken to have every value as a member",
            "TLC!JavaTime", HISTORY,
            "TLC!TLCGet", HISTORY,
            "TLCExt!TLCGetOrDefault", HISTORY,
            "TLCExt!TLCGetAndSet", HISTORY,
            "TLCExt!Trace", HISTORY,
            "TLCExt!PickSuccessor", HISTORY);

    /** What a newer TLC's {@code TLCGet} gives that is the same all through a run. */
    private static final Set<String> FIXED = Set.of("config", "spec", "revision");

    private Randomness() {}

    /**
     * The first such operator that a model reaches, with where and what it does.
     *
     * @param called whether TLC may have called an operator of this name
     */
    public static Optional<String> in(Specification spec, Config config, Predicate<String> called) {
        return Reach.of(spec, config).stream()
                .filter(use -> called.test(use.name()) && !readsSetting(use))
                .flatMap(use -> effect(use.module(), use.name())
                        .map(effect -> use.name()
                                + spec.locate(use.site())
                                        .map(place -> " at " + place)
                                        .orElse("")
                                + " " + effect)
                        .stream())
                .findFirst();
    }

    public static boolean includes(String module, String operator) {
        return effect(module, operator).isPresent();
    }

    private static Optional<String> effect(String module, String operator) {
        return Optional.ofNullable(EFFECTS.getOrDefault(module + "!" + operator, EFFECTS.get(module)));
    }

    private static boolean readsSetting(Use use) {
        return use.is("TLC", "TLCGet")
                && use.site() instanceof OpApplNode call
                && call.getArgs()[0] instanceof StringNode key
                && FIXED.contains(key.getRep().toString());
    }
}
