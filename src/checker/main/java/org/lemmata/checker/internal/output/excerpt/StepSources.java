package org.lemmata.checker.internal.output.excerpt;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.java.LabelComment;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.output.trace.Step;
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
    private static final Pattern END_OF_DEFINITION = Pattern.compile("\\s*|\\S.*");
    private static final Pattern ONE_LINE = Pattern.compile(".*");

    private final Project project;
    private final Sources sources;
    private final OwnCode own;

    /** @param edited the sources to show, which are the unedited ones but for a mutant's trace */
    public StepSources(Ledger ledger, Sources unedited, Sources edited, Model model, Trace trace) {
        this.project = ledger.project();
        this.sources = edited;
        this.own = OwnCode.of(ledger, unedited, model, trace);
    }

    /**
     * On {@code Machine}, a call's {@code Begin}, or the label as a string, where it makes the access and where it says what
     * follows; a module of such code never reads {@code pc}, as those of claims do. Otherwise a PlusCal label, or an action.
     */
    public List<Excerpt> inSpec(Step step) {
        String name = Pattern.quote(step.name());
        List<Path> modules = own.modules();
        List<Path> code = modules.stream()
                .filter(file -> !sources.text(file).contains("pc["))
                .toList();
        if (step.operation().isPresent()) {
            return find(modules, matching("^Begin\\(.*=="), END_OF_DEFINITION);
        }
        Supplier<List<Excerpt>> asData = () -> Stream.concat(
                        find(code, matching("\\(\"" + name + "\","), ONE_LINE).stream(),
                        blocks(code, "= \"" + name + "\" +->").stream())
                .toList();
        return step.access().isPresent()
                ? asData.get()
                : Stream.of(
                                () -> blocks(modules, "^\\s*" + name + ":(?!=)"),
                                asData,
                                () -> blocks(modules, "^" + name + "(\\(.*\\))? *=="),
                                () -> blocks(modules, "^\\S.*pc\\[\\w+] = \"" + name + "\""))
                        .map(Supplier::get)
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of());
    }

    /** For a call, the head of the public method of its name, in the package of a class that has labels. */
    public List<Excerpt> inJava(Step step) {
        String label = step.name();
        if (step.operation().isEmpty()) {
            Predicate<String> isMarked =
                    line -> line.contains(label) && LabelComment.on(line).contains(label);
            List<Path> having = own.java().stream()
                    .filter(file -> sources.text(file).lines().anyMatch(isMarked))
                    .toList();
            return find(own.bestNamed(having), isMarked, ONE_LINE);
        }
        List<Path> packages = own.java().stream()
                .filter(file -> sources.text(file)
                        .lines()
                        .anyMatch(line -> !LabelComment.on(line).isEmpty()))
                .map(file -> file.resolveSibling(""))
                .toList();
        return find(
                own.java().stream()
                        .filter(file -> packages.contains(file.resolveSibling("")))
                        .toList(),
                matching("^\\s*public [^=(]* " + Pattern.quote(step.operation().get()) + "\\(.*\\{"),
                ONE_LINE);
    }

    private List<Excerpt> blocks(List<Path> files, String start) {
        return find(files, matching(start), END_OF_STEP);
    }

    private static Predicate<String> matching(String regex) {
        return Pattern.compile(regex).asPredicate();
    }

    /** @param end matches the first line that is no longer part of an excerpt */
    private List<Excerpt> find(List<Path> files, Predicate<String> starts, Pattern end) {
        return files.stream()
                .flatMap(file -> {
                    List<String> lines = sources.text(file).lines().toList();
                    return IntStream.range(0, lines.size())
                            .filter(i -> starts.test(lines.get(i)))
                            .mapToObj(i -> Excerpt.of(project.nameOf(file), lines, i + 1, last(lines, i + 1, end)));
                })
                .limit(MOST_PLACES)
                .toList();
    }

    private static int last(List<String> lines, int first, Pattern end) {
        return first
                + (int) lines.stream()
                        .skip(first)
                        .limit(MOST_LINES - 1)
                        .takeWhile(end.asMatchPredicate().negate())
                        .count();
    }
}
