package org.lemmata.checker.internal.base.tla;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import pcal.Region;
import pcal.TLAtoPCalMapping;
import pcal.Translator;
import pcal.ValidationCallBack;

/** TLC reads an algorithm's translation and never the algorithm, so the two must be seen to agree. */
public final class PlusCal {
    private static final Pattern ALGORITHM = Pattern.compile("--(fair\\s+)?algorithm\\b");
    private static final Pattern TRANSLATION =
            Pattern.compile("(?ms)^( *\\\\\\*+ *BEGIN +TRANSLATION[^\\n]*\\n)(.*?)(^ *\\\\\\*+ *END +TRANSLATION)");

    private PlusCal() {}

    public static boolean hasAlgorithm(String module) {
        return ALGORITHM.matcher(module).find();
    }

    /** The module with nothing between the marks around its translation. */
    public static String withoutTranslation(String module) {
        return TRANSLATION.matcher(module).replaceFirst("\\\\* BEGIN TRANSLATION\n$3");
    }

    /** The module with its algorithm, if it has one, translated afresh. */
    public static String translate(Path file, String module) {
        if (!hasAlgorithm(module)) {
            return module;
        }
        return TlaTools.call((out, printed) -> {
            Translator translator = new Translator(withoutTranslation(module), List.of("-nocfg", "Module.tla"));
            if (!translator.translate(new ValidationCallBack.Noop())) {
                String errors =
                        translator.getErrors().stream().map(Object::toString).collect(joining(" "));
                throw new InputException(Location.display(file) + ": the PlusCal does not translate: "
                        + errors.replaceAll("\\s+", " ").strip());
            }
            return translator.getOutput().replace(System.lineSeparator(), "\n");
        });
    }

    /** A module as its author wrote it, with the translation that its clean text has. */
    public static String retranslate(Path file, String written) {
        String translated = translate(file, Specification.clean(file, written));
        Matcher fresh = TRANSLATION.matcher(translated);
        Matcher stale = TRANSLATION.matcher(written);
        return fresh.find() && stale.find() ? stale.replaceFirst(Matcher.quoteReplacement(fresh.group())) : translated;
    }

    /** Says so if the translation is not that of the algorithm. The checksums are ignored: they can be stale too. */
    public static Optional<String> staleness(Path file, String module) {
        try {
            if (!hasAlgorithm(module) || translation(module).equals(translation(translate(file, module)))) {
                return Optional.empty();
            }
        } catch (InputException untranslatable) {
            return Optional.of(String.valueOf(untranslatable.getMessage()));
        }
        Matcher block = TRANSLATION.matcher(module);
        return Optional.of(Location.of(file, module, block.find() ? block.start() : 0)
                + ": the PlusCal translation is stale; run 'lemmata translate " + Location.display(file) + "'");
    }

    /** Tells of a line's number whether it is in the translation. */
    public static IntPredicate translatedLines(Path file, String module) {
        Matcher block = TRANSLATION.matcher(module);
        if (!hasAlgorithm(module) || !block.find()) {
            return line -> false;
        }
        int first = Location.of(file, module, block.start()).line();
        int last = Location.of(file, module, block.end()).line();
        return line -> first <= line && line <= last;
    }

    /** For a place in the translation, the line of the algorithm that it comes from, or its own if it comes from none. */
    public static Function<tla2sany.st.Location, Optional<Integer>> origins(Path file, String module) {
        Matcher block = TRANSLATION.matcher(module);
        if (!hasAlgorithm(module) || !block.find()) {
            return place -> Optional.empty();
        }
        IntPredicate isTranslated = translatedLines(file, module);
        TLAtoPCalMapping mapping = TlaTools.call((out, printed) -> {
            Translator translator = new Translator(withoutTranslation(module), List.of("-nocfg", "Module.tla"));
            translator.translate(new ValidationCallBack.Noop());
            return translator.getMapping();
        });
        return place -> Optional.of(place.beginLine())
                .filter(isTranslated::test)
                .map(own -> Optional.ofNullable(TLAtoPCalMapping.ApplyMapping(
                                mapping, new Region(own - 1 - mapping.tlaStartLine, place.beginColumn() - 1, 1)))
                        .map(origin -> origin.getBegin().getLine() + 1)
                        .orElse(own));
    }

    private static List<String> translation(String module) {
        Matcher block = TRANSLATION.matcher(module);
        return block.find()
                ? block.group(2)
                        .lines()
                        .map(String::stripTrailing)
                        .filter(line -> !line.isEmpty())
                        .toList()
                : List.of();
    }
}
