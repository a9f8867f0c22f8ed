package org.lemmata.checker.internal.output;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.ledger.ErratumKind;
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

            `lemmata errata` prints this page from the ledger. An erratum is of one of these kinds:

            """;

    private ErrataSheet() {}

    public static String of(Ledger ledger) {
        List<SystemInfo> systems = ledger.systems().stream()
                .filter(system ->
                        !ErrataCounts.among(ledger.mutants(system)).text().isEmpty())
                .toList();
        return START
                + Stream.of(ErratumKind.values())
                        .map(kind -> item(kind.toString(), kind.meaning() + "."))
                        .collect(joining())
                + item("withdrawn", "the paper stands. The entry is kept so that its id resolves, and says why.")
                + counts(ledger, systems)
                + systems.stream().map(system -> section(ledger, system)).collect(joining());
    }

    private static String counts(Ledger ledger, List<SystemInfo> systems) {
        Map<String, Long> all = ErrataCounts.among(ledger.mutants()).byKind();
        return "\n" + row("System", all.keySet()) + "|---|" + "--:|".repeat(all.size()) + "\n"
                + systems.stream()
                        .map(system -> row(
                                plain(system.name()),
                                ErrataCounts.among(ledger.mutants(system))
                                        .byKind()
                                        .values()))
                        .collect(joining())
                + row("All", all.values());
    }

    private static String row(String first, Collection<?> cells) {
        return cells.stream().map(String::valueOf).collect(joining(" | ", "| " + first + " | ", " |\n"));
    }

    private static String section(Ledger ledger, SystemInfo system) {
        return "\n## " + plain(system.title()) + "\n"
                + system.paper().map(paper -> paragraph(paper + ".")).orElse("")
                + system.notation().map(ErrataSheet::paragraph).orElse("")
                + ledger.errata(system).stream()
                        .map(erratum -> entry(ledger, system, erratum))
                        .collect(joining())
                + ledger.mutants(system, Mutant.Type.WITHDRAWN).stream()
                        .map(erratum -> withdrawn(system, erratum))
                        .collect(joining());
    }

    private static String withdrawn(SystemInfo system, Mutant erratum) {
        return "\n### " + plain(erratum.id()) + "\n\n"
                + item("Where", system.place(erratum.note("citation")) + " (withdrawn)")
                + item("Why the paper stands", erratum.note("withdrawn"))
                + item("What its edits still show", erratum.about());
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
