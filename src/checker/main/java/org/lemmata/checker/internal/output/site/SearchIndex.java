package org.lemmata.checker.internal.output.site;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.node.Visitor;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.output.site.Rows.MutantRow;

/**
 * Every claim, mutant and tour, for {@code search.js} and {@code map.js}. It is a script, since a page that is opened from
 * disk may not fetch data.
 */
final class SearchIndex {
    private SearchIndex() {}

    static String of(Rows rows, List<Tour> tours) {
        Ledger ledger = rows.ledger();
        ArrayNode entries = JsonNodeFactory.instance.arrayNode();
        for (Claim claim : ledger.claims()) {
            Badge badge = rows.claim(claim.id()).badge();
            ObjectNode entry = entry(entries, "claim", Urls.entry(claim.id()), claim.id(), claim.title())
                    .put("place", ledger.systemOf(claim.id()).place(claim.citation()))
                    .put("text", claim.statement());
            entry.putObject("badge")
                    .put("tone", badge.tone())
                    .put("sign", badge.sign())
                    .put("word", badge.word());
            claim.uses().stream().map(Urls::entry).forEach(entry.putArray("uses")::add);
        }
        for (Mutant mutant : ledger.mutants()) {
            MutantRow row = rows.mutant(mutant);
            entry(entries, row.kind(), row.url(), row.id(), "")
                    .put("place", row.place())
                    .put(
                            "text",
                            row.about()
                                    + (mutant.breaks().isEmpty()
                                            ? ""
                                            : " It breaks " + String.join(", ", mutant.breaks()) + "."));
        }
        for (Tour tour : tours) {
            entry(entries, "tour", Urls.tour(tour), tour.system().name() + "/" + tour.name(), tour.title())
                    .put("place", "")
                    .put("text", prose(tour));
        }
        return "Lemmata.index = " + entries + ";\n";
    }

    private static ObjectNode entry(ArrayNode entries, String kind, String url, String id, String title) {
        return entries.addObject()
                .put("kind", kind)
                .put("url", url)
                .put("id", id)
                .put("title", title);
    }

    /** Without its answer, which a search should not give away, and without the addresses of its links. */
    private static String prose(Tour tour) {
        StringBuilder text = new StringBuilder();
        Visitor words = new AbstractVisitor() {
            @Override
            public void visit(Text part) {
                text.append(part.getLiteral());
            }

            @Override
            public void visit(Code part) {
                text.append(part.getLiteral());
            }

            @Override
            public void visit(SoftLineBreak part) {
                text.append(' ');
            }
        };
        tour.blocks().stream()
                .takeWhile(block -> !(block instanceof Tour.Answer))
                .forEach(block -> {
                    if (block instanceof Tour.Prose prose) {
                        prose.markdown().accept(words);
                        text.append(' ');
                    }
                });
        return text.toString().strip();
    }
}
