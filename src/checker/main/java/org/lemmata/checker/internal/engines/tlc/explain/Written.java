package org.lemmata.checker.internal.engines.tlc.explain;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.st.Location;
import util.ToolIO;

/** Parts of a specification as they are written, read from the copies of its modules in TLC's folder. */
final class Written {
    private Written() {}

    /** A standard module has no copy there. */
    static boolean isUsers(SemanticNode node) {
        return Files.exists(file(node));
    }

    static boolean isIn(SemanticNode node, OpDefNode definition) {
        Location inner = node.getLocation();
        Location outer = definition.getSource().getLocation();
        return inner.source().equals(outer.source())
                && inner.beginLine() >= outer.beginLine()
                && inner.endLine() <= outer.endLine();
    }

    static String place(SemanticNode node) {
        return file(node).getFileName() + ":" + node.getLocation().beginLine();
    }

    /** Its lines keep their alignment. */
    static String text(SemanticNode node) {
        Location where = node.getLocation();
        List<String> lines = new ArrayList<>(lines(file(node)).subList(where.beginLine() - 1, where.endLine()));
        String last = lines.get(lines.size() - 1);
        lines.set(lines.size() - 1, last.substring(0, Math.min(where.endColumn(), last.length())));
        lines.set(0, " ".repeat(where.beginColumn() - 1) + lines.get(0).substring(where.beginColumn() - 1));
        return String.join("\n", lines).stripIndent().strip();
    }

    static String oneLine(SemanticNode node) {
        return text(node).replaceAll("\\s\\\\\\*.*", "").replaceAll("\\s+", " ");
    }

    /** The comment that ends on the line above a definition, as plain words; or empty. */
    static String comment(OpDefNode definition) {
        SemanticNode source = definition.getSource();
        List<String> above = isUsers(source)
                ? lines(file(source)).subList(0, source.getLocation().beginLine() - 1)
                : List.of();
        int first = above.size();
        while (first > 0
                && !above.get(first - 1).contains("END TRANSLATION")
                && above.get(first - 1).matches("\\s*(\\(\\*.*\\*\\)|\\\\\\*.*)\\s*")) {
            first--;
        }
        return above.subList(first, above.size()).stream()
                .flatMap(line -> Stream.of(
                        line.replaceAll("^\\s*[(\\\\]\\*+|\\*+\\)\\s*$", "").split("\\s+")))
                .filter(word -> !word.matches("\\)?"))
                .collect(joining(" "));
    }

    private static Path file(SemanticNode node) {
        return Path.of(
                requireNonNullElse(ToolIO.getUserDir(), ""), node.getLocation().source() + ".tla");
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
