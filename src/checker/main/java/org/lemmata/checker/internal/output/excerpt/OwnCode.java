package org.lemmata.checker.internal.output.excerpt;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Mentions;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.java.JavaUses;
import org.lemmata.checker.internal.base.tla.Specification.Source;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.output.trace.Step;
import org.lemmata.checker.internal.project.Model;

/**
 * The files of the algorithm that a trace runs. Two algorithms may use one label, so a step's code is sought in no others.
 * They are chosen without a mutant's edits, which may drop labels.
 *
 * @param words those of the strings in the initial state, which may name the algorithm
 */
record OwnCode(List<Path> modules, List<Path> java, List<String> words) {
    private static final Pattern IMPORTS = Pattern.compile("\\b(?:EXTENDS|INSTANCE)\\s+(\\w+(?:\\s*,\\s*\\w+)*)");

    static OwnCode of(Ledger ledger, Sources unedited, Model model, Trace trace) {
        Map<String, Source> all = ledger.specifications().of(model).modules();
        JavaUses uses = new JavaUses(ledger.project().javaFiles(), unedited);
        Set<Path> checked = uses.named(subjects(ledger, model));
        List<String> words = trace.states().get(0).values().values().stream()
                .filter(value -> value instanceof Value.Atom atom && atom.isString())
                .flatMap(text -> Mentions.words(text.toString()).stream())
                .map(OwnCode::letters)
                .toList();
        Optional<String> chosen = algorithm(all, words, trace);
        return new OwnCode(
                chosen.map(module -> imported(module, all)).orElse(List.copyOf(all.values())).stream()
                        .map(Source::file)
                        .toList(),
                chosen
                        .map(module -> uses.named(checked.stream()
                                .filter(file ->
                                        letters(file.getFileName().toString()).startsWith(letters(module)))
                                .toList()))
                        .orElse(checked)
                        .stream()
                        .sorted()
                        .toList(),
                chosen.isPresent() ? words : List.of());
    }

    /** An algorithm may have variants of one part, such as two locks. Of several classes, these have most words in their names. */
    List<Path> bestNamed(List<Path> classes) {
        ToLongFunction<Path> fit = file -> words.stream()
                .filter(letters(file.getFileName().toString())::contains)
                .count();
        long best = classes.stream().mapToLong(fit).max().orElse(0);
        return classes.stream().filter(file -> fit.applyAsLong(file) == best).toList();
    }

    /** The sources of the system's checks that follow a model, whose labels are checked; or else of all its Java checks. */
    private static List<Path> subjects(Ledger ledger, Model model) {
        List<Check> checks = ledger.checks()
                .filter(check ->
                        check.side() == Side.JAVA && ledger.systemOf(model.id()).owns(check.where()))
                .toList();
        boolean anyFollows = checks.stream().anyMatch(check -> check.tlaModel().isPresent());
        return checks.stream()
                .filter(check -> !anyFollows || check.tlaModel().isPresent())
                .flatMap(check -> ledger.project().sourceOf(check.subject().replaceFirst("#.*", "")).stream())
                .distinct()
                .toList();
    }

    /**
     * One model may instantiate several algorithms, and say in a string variable which it runs. Of the modules that are
     * named for a word of that, this is the one with the most of the trace's labels, and then with the most such words.
     */
    private static Optional<String> algorithm(Map<String, Source> modules, List<String> words, Trace trace) {
        List<String> labels = Step.in(trace).stream()
                .map(step -> '"' + step.name() + '"')
                .distinct()
                .toList();
        return modules.keySet().stream()
                .filter(name -> words.stream().anyMatch(letters(name)::contains) && isInstantiated(name, modules))
                .max(Comparator.<String>comparingLong(name -> labels.stream()
                                .filter(label -> imported(name, modules).stream()
                                        .anyMatch(module -> module.text().contains(label)))
                                .count())
                        .thenComparingLong(name ->
                                words.stream().filter(letters(name)::contains).count())
                        .thenComparingInt(name -> imported(name, modules).size()));
    }

    private static boolean isInstantiated(String name, Map<String, Source> modules) {
        Pattern instance = Pattern.compile("== *INSTANCE +" + Pattern.quote(name) + "\\b");
        return modules.values().stream().map(Source::text).anyMatch(instance.asPredicate());
    }

    /** A module, and those that it extends or instantiates, directly or not. */
    private static List<Source> imported(String module, Map<String, Source> modules) {
        Collection<String> names = Mentions.closure(
                List.of(module),
                name -> Stream.ofNullable(modules.get(name))
                        .flatMap(source -> IMPORTS.matcher(source.text()).results())
                        .flatMap(found -> Mentions.words(found.group(1)).stream())
                        .toList());
        return modules.entrySet().stream()
                .filter(entry -> names.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }
}
