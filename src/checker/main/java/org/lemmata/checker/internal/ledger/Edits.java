package org.lemmata.checker.internal.ledger;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.tla.PlusCal;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.ledger.Mutant.Edit;

/** Makes a mutant's edits, in memory. In a PlusCal module they are made to the algorithm, which is translated again. */
public final class Edits {
    private Edits() {}

    public static Sources apply(List<Edit> edits, Sources original) {
        Sources sources = untranslated(edits, original);
        for (Path module : modules(edits)) {
            sources = sources.with(module, PlusCal.translate(module, sources.text(module)));
        }
        return sources;
    }

    /** For reading: an edited PlusCal module is left without its translation. */
    public static Sources untranslated(List<Edit> edits, Sources original) {
        Sources sources = original;
        for (Path module : modules(edits)) {
            sources =
                    sources.with(module, PlusCal.withoutTranslation(Specification.clean(module, sources.text(module))));
        }
        for (Edit edit : edits) {
            sources = sources.with(edit.file(), apply(edit, sources.text(edit.file())));
        }
        return sources;
    }

    private static List<Path> modules(List<Edit> edits) {
        return edits.stream()
                .filter(edit -> !edit.isJava())
                .map(Edit::file)
                .distinct()
                .toList();
    }

    private static String apply(Edit edit, String text) {
        Pattern anySpacing = Pattern.compile(
                Stream.of(edit.text().split("\\s+")).map(Pattern::quote).collect(joining("\\s+")));
        List<MatchResult> places = anySpacing.matcher(text).results().toList();
        if (places.size() != 1) {
            throw edit.location()
                    .error("the text to replace must stand once in " + Location.display(edit.file())
                            + ", but it stands there " + places.size() + " times");
        }
        return text.substring(0, places.get(0).start())
                + edit.replacement()
                + text.substring(places.get(0).end());
    }
}
