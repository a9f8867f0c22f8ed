package org.lemmata.checker.internal.ledger;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.cache.Cache;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Project;
import org.lemmata.checker.internal.project.References;
import org.lemmata.checker.internal.project.Specifications;

/**
 * All of a project's claims and mutants, with everything that they name seen to exist.
 *
 * @param warnings of what the project has that no command reads or runs
 */
public record Ledger(
        Project project,
        List<SystemInfo> systems,
        List<Model> models,
        List<Claim> claims,
        List<Mutant> mutants,
        ClaimGraph graph,
        Specifications specifications,
        List<String> warnings) {

    public static Ledger load(Project project, Sources sources, Workspace workspace, List<Engine> engines) {
        return load(project, sources, workspace, engines, Cache.none());
    }

    /** Parses only the modules and classes of which the cache has no outline. */
    public static Ledger load(
            Project project, Sources sources, Workspace workspace, List<Engine> engines, Cache cache) {
        LedgerFiles files = new LedgerFiles(project);
        Specifications specifications = new Specifications(project, sources, workspace, cache);
        References references = new References(project, sources, specifications, cache);
        List<Declarations> systems = new ArrayList<>();
        files.bySystem()
                .forEach((system, paths) ->
                        systems.add(new Declarations(new SystemFiles(system, paths), references, engines)));
        List<Claim> claims = systems.stream()
                .flatMap(system -> new ClaimReader(system).all())
                .toList();
        if (claims.isEmpty()) {
            throw new InputException("There are no claims in " + Location.display(project.proofs()));
        }
        ClaimGraph graph = new ClaimGraph(claims);
        List<Mutant> mutants = systems.stream()
                .flatMap(system -> new MutantReader(system, graph).all())
                .toList();
        List<String> warnings = Stream.concat(files.warnings(), IdleChecks.warnings(project, systems, claims, mutants))
                .toList();
        return new Ledger(
                project,
                systems.stream().map(Declarations::info).toList(),
                systems.stream().flatMap(system -> system.models().stream()).toList(),
                claims,
                mutants,
                graph,
                specifications,
                warnings);
    }

    /** The claims that these systems and ids name; all of them if there are none. */
    public List<Claim> selectClaims(List<String> names) {
        requireKnown(names, claims.stream().map(Claim::id).toList(), "system or claim");
        return claims.stream().filter(claim -> isNamed(claim.id(), names)).toList();
    }

    /** The mutants that these names pick: by system, by their own id, or by a claim that they break. */
    public List<Mutant> selectMutants(List<String> names) {
        names.forEach(this::requireKnown);
        for (String name : names) {
            if (mutantsFor(List.of(name)).isEmpty()) {
                throw new InputException("The ledger has no mutant for " + name);
            }
        }
        if (mutants.isEmpty()) {
            throw new InputException("The ledger has no mutants");
        }
        return mutantsFor(names);
    }

    /** Refuses a name that is no system's, claim's or mutant's. */
    public void requireKnown(String name) {
        List<String> ids = Stream.concat(
                        claims.stream().map(Claim::id), mutants.stream().map(Mutant::id))
                .toList();
        requireKnown(List.of(name), ids, "system, claim or mutant");
    }

    /** As {@link #selectMutants}, where there need be none. */
    public List<Mutant> mutantsFor(List<String> names) {
        return mutants.stream()
                .filter(mutant ->
                        isNamed(mutant.id(), names) || mutant.breaks().stream().anyMatch(names::contains))
                .toList();
    }

    public Model model(String id) {
        return models.stream()
                .filter(model -> model.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no model '" + id + "', only "
                        + models.stream().map(Model::id).toList()));
    }

    public Claim claim(String id) {
        return graph.get(id);
    }

    /** That of a claim, a mutant, a model or a Java check. */
    public SystemInfo systemOf(String id) {
        return systems.stream().filter(system -> system.owns(id)).findFirst().orElseThrow();
    }

    /** Those that stand. */
    public List<Mutant> errata(SystemInfo system) {
        return mutants(system, Mutant.Type.ERRATUM);
    }

    public List<Mutant> mutants(SystemInfo system, Mutant.Type type) {
        return mutants(system).stream().filter(mutant -> mutant.type() == type).toList();
    }

    public List<Mutant> mutants(SystemInfo system) {
        return mutants.stream().filter(mutant -> system.owns(mutant.id())).toList();
    }

    /** The ids of the claims whose proofs name this one. */
    public List<String> usersOf(Claim used) {
        return List.copyOf(graph.usersOf(used.id()));
    }

    /** The ids of the other claims whose proofs use any of these, directly or not. */
    public List<String> restingOn(List<String> ids) {
        return graph.restingOn(ids);
    }

    /** The ids of the mutants of one type that break a claim. */
    public List<String> breaking(Claim claim, Mutant.Type type) {
        return mutants.stream()
                .filter(mutant -> mutant.type() == type && mutant.breaks().contains(claim.id()))
                .map(Mutant::id)
                .toList();
    }

    /** Whether a claim is false as its paper prints it. A fault in its proof alone leaves it as it was printed. */
    public boolean isRepaired(Claim claim) {
        return mutants.stream()
                .filter(mutant ->
                        mutant.type() == Mutant.Type.ERRATUM && mutant.breaks().contains(claim.id()))
                .anyMatch(erratum -> !erratum.note("kind").equals(ErratumKind.PROOF.toString()));
    }

    /** Those of its claims and of its mutants, some more than once. */
    public Stream<Check> checks() {
        return Stream.concat(
                claims.stream().flatMap(claim -> claim.checks().stream()),
                mutants.stream().flatMap(mutant -> mutant.checks().stream()));
    }

    /** What a model checks that no claim cites in it, such as a type invariant. */
    public List<String> ownOperators(Model model) {
        Set<String> cited = checks().filter(
                        check -> check.checksOperator() && check.where().equals(model.id()))
                .map(Check::subject)
                .collect(toSet());
        return model.config().checked().stream()
                .filter(operator -> !cited.contains(operator))
                .toList();
    }

    /** Leaves out the operators of claims that were not asked for. */
    public Config configure(Model model, List<String> operators) {
        return model.config()
                .checkingOnly(Stream.concat(ownOperators(model).stream(), operators.stream())
                        .toList());
    }

    private static boolean isNamed(String id, List<String> names) {
        return names.isEmpty() || names.contains(id) || names.contains(id.substring(0, id.indexOf('/')));
    }

    private static void requireKnown(List<String> names, List<String> ids, String what) {
        for (String name : names) {
            if (ids.stream().noneMatch(id -> isNamed(id, List.of(name)))) {
                List<String> near = NearMatches.to(
                        name,
                        Stream.concat(ids.stream().map(id -> id.substring(0, id.indexOf('/'))), ids.stream())
                                .toList());
                String hint = near.isEmpty()
                        ? "'lemmata claims' lists them"
                        : "did you mean " + String.join(" or ", near) + "?";
                throw new InputException("There is no " + what + " '" + name + "'; " + hint);
            }
        }
    }
}
