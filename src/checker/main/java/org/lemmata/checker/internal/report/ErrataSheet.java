package org.lemmata.checker.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.ledger.SystemInfo;

/** The ledger's errata in Markdown, for a reader who has the paper and not the tool. */
public final class ErrataSheet {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&~#|]");
    private static final String START = """
            # Errata

            Each entry says where the paper is wrong, gives a run that shows it, and says what puts it right. A run is to be
            followed in the paper's own text, with the other repairs of its section in place. `lemmata mutate ID` has a model
            checker find it step by step.

            A `typo` is a slip. A `statement` is a claim that is misstated, of an algorithm that is right. A `design` erratum is
            a fault of the algorithm. `lemmata errata` prints this page from the ledger.
            """;

    private ErrataSheet() {}

    public static String of(Ledger ledger) {
        return ledger.systems().stream()
                .filter(system -> !ledger.errata(system).isEmpty())
                .map(system -> "\n## " + plain(system.title()) + "\n"
                        + system.paper().map(paper -> paragraph(paper + ".")).orElse("")
                        + system.notation().map(ErrataSheet::paragraph).orElse("")
                        + ledger.errata(system).stream()
                                .map(erratum -> entry(ledger, system, erratum))
                                .collect(joining()))
                .collect(joining("", START, ""));
    }

    private static String entry(Ledger ledger, SystemInfo system, Mutant erratum) {
        return "\n### " + plain(erratum.id()) + "\n\n"
                + item("Where", system.place(erratum.note("citation")) + " (" + erratum.note("kind") + ")")
                + item("Fault", erratum.about())
                + item("Run", erratum.note("counterexample"))
                + item(
                        "Breaks",
                        erratum.breaks().stream()
                                .map(ledger::claim)
                                .map(claim -> claim.title() + " (" + system.place(claim.citation()) + ")")
                                .collect(joining("; ")))
                + item("Repair", erratum.note("repair"));
    }

    private static String item(String label, String text) {
        return "- **" + label + ":** " + plain(text) + "\n";
    }

    private static String paragraph(String text) {
        return "\n" + plain(text) + "\n";
    }

    private static String plain(String text) {
        return MARKUP.matcher(text.strip().replaceAll("\\s+", " ")).replaceAll("\\\\$0");
    }
}
