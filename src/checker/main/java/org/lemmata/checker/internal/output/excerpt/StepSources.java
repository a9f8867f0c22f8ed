package org.lemmata.checker.internal.output.excerpt;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Mentions;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.java.LabelComment;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.base.tla.Value;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.project.Model;
import org.lemmata.checker.internal.project.Project;

/**
 * Where the steps of a model's traces are written. They are found by their labels, in the text, so that a mutant's edits
 * show. In the Java those are the comments that lock-step holds each access to.
 */
public final class StepSources {
    private static final int MOST_LINES = 12;
    private static final int MOST_PLACES = 3;
    private static final Pattern END_OF_STEP = Pattern.compile("\\s*|\\S.*|\\s*\\w+:(?!=).*|\\s{0,4}(\\[]|}|end ).*");

    private final Project project;
    private final Sources sources;
    private final List<Path> modules;
    private final List<Path> java;

    /** One model may run several algorithms, and say in a variable which. So these are the words of its strings. */
    private final List<String> hints;

    public StepSources(Ledger ledger, Sources sources, Model model, Trace trace) {
        this.hints = trace.states().get(0).values().values().stream()
                .filter(value -> value instanceof Value.Atom atom && atom.isString())
                .flatMap(text -> Mentions.words(text.toString()).stream())
                .map(StepSources::letters)
                .toList();
        this.project = ledger.project();
        this.sources = sources;
        this.modules = ledger.specifications().of(model).modules().values().stream()
                .map(Specification.Source::file)
                .toList();
        this.java = javaOf(ledger.systemOf(model.id()).name().replaceFirst("s$", ""));
    }

    /** Two systems may use one label. So if any sources have the system's name in their path, in the singular, only those count. */
    private List<Path> javaOf(String system) {
        List<Path> all = project.javaFiles();
        List<Path> own = all.stream()
                .filter(file -> letters(project.nameOf(file)).contains(letters(system)))
                .toList();
        return own.isEmpty() ? all : own;
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
    }

    /**
     * A PlusCal label; or else the label as a string in code that is written as data, where it makes the access and where it
     * says what follows; or else an action. A module of such code never reads {@code pc}, as those of claims do.
     */
    public List<Excerpt> inSpec(String label) {
        String name = Pattern.quote(label);
        List<Path> code = modules.stream()
                .filter(file -> !sources.text(file).contains("pc["))
                .toList();
        return Stream.<Supplier<List<Excerpt>>>of(
                        () -> blocks(modules, "^\\s*" + name + ":(?!=)"),
                        () -> Stream.concat(
                                        find(code, matching("\\(\"" + name + "\","), 1).stream(),
                                        blocks(code, "= \"" + name + "\" +->").stream())
                                .toList(),
                        () -> blocks(modules, "^" + name + "(\\(.*\\))? *=="),
                        () -> blocks(modules, "^\\S.*pc\\[\\w+] = \"" + name + "\""))
                .map(Supplier::get)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public List<Excerpt> inJava(String label) {
        return find(java, line -> line.contains(label) && LabelComment.on(line).contains(label), 1);
    }

    private List<Excerpt> blocks(List<Path> files, String start) {
        return find(files, matching(start), MOST_LINES);
    }

    private static Predicate<String> matching(String regex) {
        return Pattern.compile(regex).asPredicate();
    }

    private List<Excerpt> find(List<Path> files, Predicate<String> starts, int mostLines) {
        List<Path> having = files.stream()
                .filter(file -> sources.text(file).lines().anyMatch(starts))
                .toList();
        List<Path> hinted = having.stream()
                .filter(file ->
                        hints.stream().anyMatch(letters(file.getFileName().toString())::contains))
                .toList();
        return (hinted.isEmpty() ? having : hinted)
                .stream()
                        .flatMap(file -> {
                            List<String> lines = sources.text(file).lines().toList();
                            return IntStream.range(0, lines.size())
                                    .filter(i -> starts.test(lines.get(i)))
                                    .mapToObj(i -> Excerpt.of(
                                            project.nameOf(file), lines, i + 1, end(lines, i + 1, mostLines)));
                        })
                        .limit(MOST_PLACES)
                        .toList();
    }

    private static int end(List<String> lines, int first, int mostLines) {
        return first
                + (int) lines.stream()
                        .skip(first)
                        .limit(mostLines - 1)
                        .takeWhile(END_OF_STEP.asMatchPredicate().negate())
                        .count();
    }
}
