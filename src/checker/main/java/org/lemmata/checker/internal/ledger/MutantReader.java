package org.lemmata.checker.internal.ledger;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.Replayer;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Mutant.Edit;
import org.lemmata.checker.internal.ledger.Mutant.Expectation;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Tier;

/** Reads mutants, errata and lessons, and works out which checks each must be caught by. */
record MutantReader(Declarations declared, ClaimGraph claims) {

    Stream<Mutant> all() {
        SystemFiles files = declared.files;
        return Stream.of(
                        files.items("errata").map(this::erratum),
                        files.items("lessons").map(this::lesson),
                        files.items("editions").map(this::edition),
                        files.items("mutants").map(this::mutant))
                .flatMap(mutants -> mutants);
    }

    private Mutant mutant(Yaml yaml) {
        return read(breaking(yaml), Mutant.Type.MUTANT, Map.of());
    }

    private Mutant erratum(Yaml yaml) {
        if (yaml.find("withdrawn").isPresent()) {
            return withdrawn(yaml);
        }
        breaking(yaml, "kind", "cite", "counterexample", "repair", "withdrawn");
        Map<String, String> notes = new LinkedHashMap<>();
        notes.put("kind", yaml.get("kind").oneOf(ErratumKind.class).toString());
        notes.put("citation", declared.files.citation(yaml.get("cite")));
        notes.put("counterexample", yaml.get("counterexample").text());
        notes.put("repair", yaml.get("repair").text());
        return read(yaml, Mutant.Type.ERRATUM, notes);
    }

    /** It may keep the keys that it had as an erratum, but they accuse nobody, so they are not shown. */
    private Mutant withdrawn(Yaml yaml) {
        breaking(yaml, "withdrawn", "kind", "cite", "counterexample", "repair");
        Map<String, String> notes = new LinkedHashMap<>();
        notes.put("withdrawn", yaml.get("withdrawn").text());
        notes.put("citation", declared.files.citation(yaml.get("cite")));
        return read(yaml, Mutant.Type.WITHDRAWN, notes);
    }

    private Mutant lesson(Yaml yaml) {
        breaking(yaml, "cite", "counterexample", "refutes", "keeps");
        Map<String, String> notes = new LinkedHashMap<>();
        notes.put("citation", declared.files.citation(yaml.get("cite")));
        notes.put("counterexample", yaml.get("counterexample").text());
        return read(yaml, Mutant.Type.LESSON, notes);
    }

    private Mutant edition(Yaml yaml) {
        yaml.allowing("id", "about", "edits", "keeps", "model", "java", "cite");
        return read(yaml, Mutant.Type.EDITION, Map.of("citation", declared.files.citation(yaml.get("cite"))));
    }

    /** Allows the keys of whatever breaks a claim, and these. */
    private static Yaml breaking(Yaml yaml, String... more) {
        return yaml.allowing(
                Stream.concat(Stream.of("id", "about", "edits", "breaks", "model", "java", "replay"), Stream.of(more))
                        .toArray(String[]::new));
    }

    private Mutant read(Yaml yaml, Mutant.Type type, Map<String, String> notes) {
        String id = declared.files.newId(yaml);
        List<Edit> edits = yaml.list("edits").stream().map(this::edit).toList();

        List<Expectation> expectations = new ArrayList<>();
        yaml.list("breaks").forEach(claim -> expectations.addAll(expect(claim, edits, yaml, true)));
        yaml.find("refutes").ifPresent(operator -> expectations.add(refutation(declared.entry(id, yaml), operator)));
        if (expectations.isEmpty() && type != Mutant.Type.EDITION) {
            throw yaml.error(id + " must say under 'breaks' which claims it breaks");
        }
        yaml.list("keeps").forEach(claim -> expectations.addAll(expect(claim, edits, yaml, false)));
        if (expectations.isEmpty()) {
            throw yaml.error(id + " must say under 'keeps' which claims still hold");
        }
        for (Edit edit : edits) {
            boolean replayed = edit.isJava() && yaml.find("replay").isPresent();
            if (!replayed && expectations.stream().noneMatch(expected -> expected.side() == edit.side())) {
                throw edit.location()
                        .error("nothing that " + id + (type == Mutant.Type.EDITION ? " keeps" : " breaks")
                                + " has a check that would see this edit");
            }
        }

        List<String> breaks =
                yaml.list("breaks").stream().map(declared.files::qualified).toList();
        expectations.addAll(failedProofs(expectations, breaks));
        return new Mutant(
                id,
                type,
                yaml.get("about").text(),
                notes,
                edits,
                breaks,
                expectations,
                yaml.find("replay").map(name -> replay(name, expectations)));
    }

    /** A claim that the edits make false of the specification must lose its proof. That puts the prover itself to the test. */
    private List<Expectation> failedProofs(List<Expectation> expectations, List<String> breaks) {
        return expectations.stream()
                .filter(expected ->
                        expected.toFail() && expected.side() == Side.SPEC && breaks.contains(expected.subject()))
                .flatMap(expected -> claims.get(expected.subject()).checks().stream()
                        .filter(Check::isInduction)
                        .map(proof -> new Expectation("proof of " + expected.subject(), List.of(proof), true)))
                .toList();
    }

    private Expectation refutation(LedgerEntry lesson, Yaml operator) {
        Model model = declared.model(lesson.yaml().get("model"));
        List<Check> checks = declared.engines(Side.SPEC).stream()
                .flatMap(engine -> engine.readOperator(lesson, model, operator).stream())
                .toList();
        return new Expectation(operator.text(), checks, true);
    }

    private Check replay(Yaml name, List<Expectation> expectations) {
        Check replay = declared.javaChecks(name).stream()
                .filter(check -> check.engine() instanceof Replayer)
                .findFirst()
                .orElseThrow(() -> name.error(name.text() + " is not a lock-step check"));
        if (expectations.stream().noneMatch(expected -> expected.toFail() && expected.side() == Side.SPEC)) {
            throw name.error("there is no counterexample from TLC to replay");
        }
        return replay;
    }

    private Edit edit(Yaml yaml) {
        yaml.allowing("file", "replace", "with");
        return new Edit(
                declared.references.file(declared.files.system, yaml.get("file")),
                yaml.get("replace").text(),
                yaml.get("with").textOrEmpty(),
                yaml.location());
    }

    /** One expectation for the specification and one for the Java, for each that is edited and that the claim checks. */
    private List<Expectation> expect(Yaml name, List<Edit> edits, Yaml mutant, boolean toFail) {
        Optional<Model> model = mutant.find("model").map(declared::model);
        Optional<List<Check>> chosen = mutant.find("java").map(declared::javaChecks);
        Claim claim = claims.get(declared.files.qualified(name), name.location());
        List<Check> ofSpec = claim.checks().stream()
                .filter(Check::checksOperator)
                .filter(check -> model.isPresent() ? check.tlaModel().equals(model) : check.tier() == Tier.QUICK)
                .toList();
        List<Check> ofJava = ofJava(claim, chosen, toFail, edits.stream().allMatch(Edit::isJava));
        if (model.isPresent() && ofSpec.isEmpty()) {
            throw name.error(
                    claim.id() + " is not checked in model " + model.get().id());
        }
        if (chosen.isPresent() && ofJava.isEmpty()) {
            throw name.error(
                    claim.id() + " is not checked by " + chosen.get().get(0).where());
        }
        List<Expectation> expectations = Stream.of(Side.values())
                .filter(side -> edits.stream().anyMatch(edit -> edit.side() == side))
                .map(side -> side == Side.SPEC ? ofSpec : ofJava)
                .filter(checks -> !checks.isEmpty())
                .map(checks -> new Expectation(claim.id(), checks, toFail))
                .toList();
        if (expectations.isEmpty()) {
            throw name.error(claim.id() + " has no check that would see any of the 'edits'");
        }
        return expectations;
    }

    /** The claim's own checks. If it has none, those that carry it serve when they are named, or when only the Java is edited. */
    private static List<Check> ofJava(
            Claim claim, Optional<List<Check>> chosen, boolean toFail, boolean editsOnlyJava) {
        List<Check> usable = claim.checks().stream()
                .filter(check -> check.side() == Side.JAVA)
                .filter(check -> chosen.map(named -> named.get(0).where().equals(check.where()))
                        .orElse((toFail ? Tier.FULL : Tier.QUICK).includes(check.tier())))
                .toList();
        List<Check> own = usable.stream().filter(check -> !check.isCarrier()).toList();
        return own.isEmpty() && (chosen.isPresent() || editsOnlyJava) ? usable : own;
    }
}
