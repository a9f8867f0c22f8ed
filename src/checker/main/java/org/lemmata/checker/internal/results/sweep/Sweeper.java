package org.lemmata.checker.internal.results.sweep;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.cache.Digests;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.mutation.Mutation;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Harmless;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.plan.Cores;
import org.lemmata.checker.internal.plan.Settings;
import org.lemmata.checker.internal.project.Tier;
import org.lemmata.checker.internal.results.Checker;
import org.lemmata.checker.internal.results.saved.DiskResultCache;
import org.lemmata.checker.internal.results.saved.LastResults;
import org.lemmata.checker.internal.results.sweep.Trial.Fate;
import org.lemmata.checker.internal.results.sweep.Trial.Finding;

/** Tries a system's generated mutants. What becomes of each is cached at once, so a run that is ended goes on where it was. */
public final class Sweeper {
    private final Ledger ledger;
    private final SystemInfo system;
    private final Tier tier;
    private final Workspace workspace;
    private final DiskResultCache results;
    private final Settings settings;
    private final Checker checker;

    /** A mutant, and the key of its result. */
    private record Planned(Mutation mutation, List<Check> checks, String key) {}

    public Sweeper(
            Ledger ledger,
            SystemInfo system,
            Tier tier,
            Sources sources,
            Workspace workspace,
            Settings settings,
            DiskResultCache results) {
        this.ledger = ledger;
        this.system = system;
        this.tier = tier;
        this.workspace = workspace;
        this.results = results;
        this.settings = settings;
        checker = new Checker(ledger, sources, workspace, settings, results);
    }

    /**
     * The claims' own checks. A proof that fails, or a claim that is no longer carried to the Java, shows no claim to be false. A
     * witness counts with its model, since nothing else notices that a step can no longer happen.
     */
    private static List<Check> checks(Ledger ledger, SystemInfo system, Tier tier) {
        return ledger.claims().stream()
                .filter(claim -> system.owns(claim.id()))
                .flatMap(claim -> claim.checks().stream())
                .filter(check -> tier.includes(
                        check.isWitness() ? check.tlaModel().orElseThrow().tier() : check.tier()))
                .filter(check -> !check.isInduction() && !check.isCarrier())
                .distinct()
                .toList();
    }

    /** Whether a saved sweep is of today's sources and ledger. */
    public static boolean isCurrent(Sweep sweep, Ledger ledger, SystemInfo system, LastResults results) {
        return sweep.inputs().equals(inputs(ledger, system, sweep.tier(), results));
    }

    private static String inputs(Ledger ledger, SystemInfo system, Tier tier, LastResults results) {
        return Digests.of(results.digest(checks(ledger, system, tier))
                + ledger.claims().stream()
                        .filter(claim -> system.owns(claim.id()))
                        .map(claim -> claim.id()
                                + claim.checks().stream().map(Check::key).toList())
                        .toList()
                + system.algorithm().stream().map(ledger.project()::nameOf).toList()
                + system.harmless().stream()
                        .map(each -> each.name() + each.because())
                        .toList());
    }

    /**
     * Tries those that have no result yet.
     *
     * @param sides whose mutants it tries and reports
     * @param isOwn picks this shard's mutants, by a hash of their names
     * @param hasTime is asked before each mutant
     */
    public Sweep run(Set<Side> sides, IntPredicate isOwn, BooleanSupplier hasTime) {
        List<Check> checks = checks(ledger, system, tier).stream()
                .filter(check -> sides.contains(check.side()))
                .toList();
        Map<Check, CheckResult> passed = baseline(checks);
        List<Planned> all = plan(new Generator(system, checks, checker.build()).all(), checks, passed);
        Map<Planned, Judgement> findings = new ConcurrentHashMap<>();
        all.forEach(
                each -> results.cache().get(each.key, Judgement.class).ifPresent(known -> findings.put(each, known)));
        Predicate<Planned> isWanted = each -> isOwn.test(hash(each));
        // In this order, a run that is cut short has tried a fair sample.
        List<Planned> untried = all.stream()
                .filter(each -> isWanted.test(each) && !findings.containsKey(each))
                .sorted(Comparator.comparing(this::hash))
                .toList();
        Judge judge = new Judge(ledger, passed, checker.build(), settings);
        AtomicInteger done = new AtomicInteger();
        Cores.map(
                untried,
                each -> each.checks.stream().anyMatch(check -> check.engine().needsAllCores()),
                each -> {
                    if (hasTime.getAsBoolean()) {
                        Judgement finding = judge(judge, each);
                        results.cache().put(each.key, finding);
                        findings.put(each, finding);
                        settings.progress()
                                .accept("[" + done.incrementAndGet() + "/" + untried.size() + "] " + finding.fate()
                                        + " "
                                        + new Location(each.mutation.file(), each.mutation.line()) + " "
                                        + Text.cut(each.mutation.name(), Text.WIDTH));
                    }
                    return each;
                });
        warnOfIdleReasons(all, sides, findings);
        if (sides.size() == Side.values().length) {
            sweep(all.stream(), findings).save(results.cache().output());
        }
        return sweep(all.stream().filter(isWanted), findings);
    }

    /** A check that does not pass as things are would seem to catch every mutant. */
    private Map<Check, CheckResult> baseline(List<Check> checks) {
        Map<Check, CheckResult> passed = new HashMap<>(checker.run(checks));
        for (Check check : checks) {
            CheckResult result = requireNonNull(passed.get(check));
            if (result.isTrouble()) {
                throw new InputException(
                        "Mutants show nothing while " + check.key() + " does not pass without them; 'lemmata check "
                                + system.name() + " --tier " + tier + "' says why");
            }
        }
        passed.values().removeIf(result -> result.outcome() != Outcome.PASS);
        return passed;
    }

    private List<Planned> plan(List<Mutation> mutations, List<Check> checks, Map<Check, CheckResult> passed) {
        Map<Path, List<Check>> readers = new HashMap<>();
        Map<Path, String> digests = new HashMap<>();
        return mutations.stream()
                .map(mutation -> {
                    List<Check> own = readers.computeIfAbsent(
                            mutation.file(),
                            file -> checks.stream()
                                    .filter(check -> passed.containsKey(check)
                                            && mutation.isJava() == (check.side() == Side.JAVA)
                                            && results.reads(check, file))
                                    .toList());
                    String digest = digests.computeIfAbsent(mutation.file(), file -> results.digest(own));
                    return new Planned(
                            mutation,
                            own,
                            "generated " + name(mutation) + digest + settings.timeLimit() + settings.heap());
                })
                .toList();
    }

    /** The classes of an edit of the Java are cleared away with it. */
    private Judgement judge(Judge judge, Planned planned) {
        if (!planned.mutation.isJava()) {
            return judge.of(planned.mutation, planned.checks, workspace);
        }
        try (Workspace own = new Workspace()) {
            return judge.of(planned.mutation, planned.checks, own);
        }
    }

    private String name(Mutation mutation) {
        return ledger.project().nameOf(mutation.file()) + " " + mutation.name();
    }

    private int hash(Planned planned) {
        return Integer.parseInt(Digests.of(name(planned.mutation)).substring(0, 7), 16);
    }

    private void warnOfIdleReasons(List<Planned> all, Set<Side> sides, Map<Planned, Judgement> findings) {
        for (Harmless reason : system.harmless()) {
            Optional<Planned> named =
                    all.stream().filter(each -> reason.isOf(each.mutation)).findFirst();
            if (named.isEmpty() && sides.contains(reason.file().toString().endsWith(".java") ? Side.JAVA : Side.SPEC)) {
                results.cache().output().warn(reason.location() + ": no mutant is called " + reason.name());
            } else if (named.map(findings::get)
                    .filter(found -> found.fate() == Fate.CAUGHT)
                    .isPresent()) {
                results.cache()
                        .output()
                        .warn(reason.location() + ": it is caught, and so not harmless: " + reason.name());
            }
        }
    }

    private Sweep sweep(Stream<Planned> planned, Map<Planned, Judgement> findings) {
        return new Sweep(
                Sweep.FORMAT,
                system.name(),
                tier,
                inputs(ledger, system, tier, results.lastResults()),
                planned.map(each -> trial(each.mutation, findings.getOrDefault(each, Judgement.UNTRIED)))
                        .toList());
    }

    private Trial trial(Mutation mutation, Judgement judged) {
        List<String> claims = ledger.claims().stream()
                .filter(claim -> claim.checks().stream().map(Check::key).anyMatch(judged.failed()::contains))
                .map(Claim::id)
                .toList();
        return new Trial(
                ledger.project().nameOf(mutation.file()),
                mutation.line(),
                mutation.kind().toString(),
                mutation.name(),
                system.harmless().stream()
                        .filter(reason -> judged.fate() == Fate.SURVIVED && reason.isOf(mutation))
                        .findFirst()
                        .map(reason -> new Finding(Fate.HARMLESS, claims, reason.because()))
                        .orElse(new Finding(judged.fate(), claims, judged.detail())));
    }
}
