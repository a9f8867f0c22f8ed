package org.lemmata.benchmarks.ratios;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Ratios as text. */
public final class Table {
    private static final String ROW = "  %-44s %9s %9s %7s  %-14s %s";

    private Table() {}

    public static String of(List<Ratio> ratios) {
        List<String> lines = new ArrayList<>();
        lines.add(format(ROW, "", "ours/us", "peer/us", "ratio", "rounds", "target"));
        Ratio.byTitle(ratios).forEach((title, rows) -> {
            lines.add(title);
            rows.forEach(ratio -> lines.add(row(ratio).stripTrailing()));
        });
        return String.join("\n", lines) + "\n";
    }

    private static String row(Ratio ratio) {
        return format(
                ROW,
                ratio.comparison().conditions(),
                format("%.2f", ratio.mean(Round::ours)),
                format("%.2f", ratio.mean(Round::peer)),
                format("%.2fx", ratio.mean(Round::ratio)),
                format("%.2f to %.2f", ratio.range().getMin(), ratio.range().getMax()),
                target(ratio));
    }

    static String target(Ratio ratio) {
        return ratio.verdict() == Ratio.Verdict.NO_TARGET
                ? ""
                : format(
                        "%.1fx %s",
                        ratio.comparison().target().orElseThrow(),
                        ratio.verdict().name().toLowerCase(Locale.ROOT));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
