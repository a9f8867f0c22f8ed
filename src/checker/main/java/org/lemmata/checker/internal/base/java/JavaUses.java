package org.lemmata.checker.internal.base.java;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.Mentions;
import org.lemmata.checker.internal.base.input.Sources;

/**
 * Which of a project's sources a class may use. It is read from their words, so it errs only towards too many, and it
 * sees what class files do not show, such as a constant in an annotation or a class that is named in a string.
 */
public final class JavaUses {
    private static final Pattern LITERAL_OR_COMMENT = Pattern.compile(String.join(
            "|",
            "\"\"\"(?:[^\"\\\\]++|\\\\(?s:.)|\"(?!\"\"))*+\"\"\"",
            "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"",
            "'(?:[^'\\\\\\n]|\\\\.)*+'",
            "(//[^\\n]*|/\\*(?s:.*?)\\*/)"));
    private static final Pattern PACKAGE = Pattern.compile("\\A[^\"]*?\\bpackage\\s+([^;]+);");
    private static final Pattern DECLARATION = Pattern.compile("\\b(?:class|interface|enum|record)\\s+([^\\s{(<]+)");

    /** What can reach a class by a name that is not written out. A Unicode escape can hide any name. */
    private static final Pattern COMPUTED =
            Pattern.compile("\\b(?:forName|loadClass|findClass|tryToLoadClass)\\b(?!\\(\\s*\"[\\w.$]*\"\\s*\\))"
                    + "|\\b(?:ServiceLoader|getResources?|getResourceAsStream)\\b");

    private final List<Path> files;
    private final Map<String, Unit> units = new HashMap<>();
    private final Map<Path, List<Path>> uses = new HashMap<>();
    private final Map<String, List<Path>> declaring = new HashMap<>();
    private final Map<Set<String>, List<Path>> within = new HashMap<>();
    private final Sources sources;

    /** @param opaque whether its words may not tell what it uses */
    private record Unit(Set<String> inPackage, Set<String> declared, Set<String> words, boolean opaque) {
        static Unit of(String text) {
            String code = LITERAL_OR_COMMENT.matcher(text).replaceAll(match -> match.group(1) != null ? " " : "$0");
            Set<String> words = Mentions.words(code);
            return new Unit(
                    wordsOf(PACKAGE.matcher(code).results()),
                    wordsOf(DECLARATION.matcher(code).results()),
                    words,
                    text.contains("\\u") || COMPUTED.matcher(code).find());
        }

        private static Set<String> wordsOf(Stream<MatchResult> matches) {
            return Mentions.words(matches.map(match -> match.group(1)).collect(joining(" ")));
        }

        /** A file names its own package too. One that declares nothing, as a package-info does, is its package's. */
        boolean names(Unit other) {
            return words.containsAll(other.inPackage)
                    && (other.declared.isEmpty() || other.declared.stream().anyMatch(words::contains));
        }
    }

    public JavaUses(List<Path> files, Sources sources) {
        this.files = files;
        this.sources = sources;
    }

    /** These sources, and all that they name, directly or not. */
    public Set<Path> named(Collection<Path> roots) {
        return Mentions.closure(roots, file -> uses.computeIfAbsent(file, key -> namedIn(sources.text(file))));
    }

    /** All the sources that these may use. */
    public Collection<Path> from(Collection<Path> roots) {
        Set<Path> named = named(roots);
        return named.stream().anyMatch(file -> unit(sources.text(file)).opaque()) ? files : named;
    }

    /** The same for a text that takes the place of one. */
    public Collection<Path> from(String text) {
        return unit(text).opaque() ? files : from(namedIn(text));
    }

    /** The sources that may declare a class, which is given by its binary name, or that are named for it. */
    public List<Path> declaring(String className) {
        return declaring.computeIfAbsent(className, key -> {
            int dot = className.lastIndexOf('.');
            Set<String> inPackage = Mentions.words(className.substring(0, dot + 1));
            String name = className.substring(dot + 1);
            Set<String> outermost = Mentions.words(name.replaceFirst("(?<=[^$])\\$.*", ""));
            return files.stream()
                    .filter(file -> {
                        Unit unit = unit(sources.text(file));
                        return unit.inPackage().equals(inPackage)
                                && (unit.declared().containsAll(outermost) || file.endsWith(name + ".java"));
                    })
                    .toList();
        });
    }

    /** The sources that may be in a package, or below it. */
    public List<Path> within(String packageName) {
        return within.computeIfAbsent(
                Mentions.words(packageName),
                words -> files.stream()
                        .filter(file -> unit(sources.text(file)).inPackage().containsAll(words))
                        .toList());
    }

    private List<Path> namedIn(String text) {
        Unit unit = unit(text);
        return files.stream()
                .filter(file -> unit.names(unit(sources.text(file))))
                .toList();
    }

    private Unit unit(String text) {
        return units.computeIfAbsent(text, Unit::of);
    }
}
