package org.lemmata.checker.internal.ledger;

import java.util.List;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.project.Tier;

/** Reads a system's claims. The engines read which checks they have. */
record ClaimReader(Declarations declared) {

    Stream<Claim> all() {
        List<Claim> claims = declared.files.items("claims").map(this::read).toList();
        List<Check> ofJava = claims.stream()
                .flatMap(claim -> claim.checks().stream())
                .filter(check -> check.side() == Side.JAVA)
                .distinct()
                .toList();
        return claims.stream().map(claim -> claim.with(carriers(claim, ofJava)));
    }

    private static List<Check> carriers(Claim claim, List<Check> ofJava) {
        return claim.checks().stream()
                .filter(Check::checksOperator)
                .flatMap(basis -> ofJava.stream().flatMap(own -> own.engine().carrier(own, basis).stream()))
                .toList();
    }

    private Claim read(Yaml yaml) {
        yaml.allowing(Stream.of(
                        Stream.of("id", "title", "cite", "statement", "proof", "uses", "operator"),
                        declared.engines(Side.SPEC).stream().flatMap(engine -> engine.keys().stream()),
                        Stream.of("java", "open"))
                .flatMap(keys -> keys)
                .toArray(String[]::new));
        SystemFiles files = declared.files;
        String id = files.newId(yaml);
        LedgerEntry entry = declared.entry(id, yaml);
        Claim claim = new Claim(
                id,
                yaml.get("title").text(),
                files.citation(yaml.get("cite")),
                yaml.get("statement").text(),
                yaml.get("proof").text(),
                entry.uses(),
                yaml.find("operator").map(Yaml::text),
                checks(entry),
                yaml.find("open").map(Yaml::text),
                yaml.location());
        if (claim.open().isPresent() && !claim.checks().isEmpty()) {
            throw yaml.get("open").error(claim.id() + " has checks, so it is not open");
        }
        if (claim.open().isEmpty() && claim.checksIn(Tier.QUICK).isEmpty()) {
            throw yaml.error(claim.id() + " needs a check in the quick tier, or 'open' to say why it has none");
        }
        return claim;
    }

    private List<Check> checks(LedgerEntry claim) {
        return Stream.concat(
                        declared.engines(Side.SPEC).stream().map(engine -> engine.read(claim)),
                        claim.yaml().list("java").stream().map(declared::javaChecks))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }
}
