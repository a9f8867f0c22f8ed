package org.lemmata.checker.internal.output.excerpt;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.input.Span;
import org.lemmata.checker.internal.base.java.Javac;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Ledger;

/** The TLA+ or the Java that a check names. */
public record CheckSources(Ledger ledger, Sources sources) {
    private static final Pattern COMMENT = Pattern.compile("\\s*(\\(\\*.*\\*\\)|\\\\\\*.*|/\\*\\*.*|\\*.*)\\s*");
    private static final Pattern PREAMBLE = Pattern.compile("(package|import) .*|\\s*");

    /** For the specification, the operator, and then the definitions that it names. For Java, the method, or else the class. */
    public List<Excerpt> of(Check check) {
        if (check.side() == Side.SPEC) {
            return check.tlaModel().stream()
                    .flatMap(model -> ledger.specifications().of(model).definitionsFor(check.subject()).stream())
                    .map(this::withComment)
                    .toList();
        }
        String[] name = check.subject().split("#", 2);
        Path file = ledger.project().sourceOf(name[0]).orElseThrow();
        if (name.length == 2) {
            return List.of(
                    withComment(requireNonNull(Javac.methodsIn(file, sources).get(name[1]))));
        }
        List<String> lines = sources.text(file).lines().toList();
        int preamble =
                (int) lines.stream().takeWhile(PREAMBLE.asMatchPredicate()).count();
        return List.of(Excerpt.of(ledger.project().nameOf(file), lines, preamble + 1, lines.size()));
    }

    private Excerpt withComment(Span span) {
        List<String> lines = sources.text(span.file()).lines().toList();
        int first = span.first();
        while (first > 1 && COMMENT.matcher(lines.get(first - 2)).matches()) {
            first--;
        }
        return Excerpt.of(ledger.project().nameOf(span.file()), lines, first, span.last());
    }
}
