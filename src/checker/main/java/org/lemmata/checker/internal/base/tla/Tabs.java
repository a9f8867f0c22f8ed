package org.lemmata.checker.internal.base.tla;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.TextFile;
import tla2sany.parser.TLAplusParser;
import tla2sany.parser.TokenMgrError;
import tla2sany.st.SyntaxTreeConstants;
import tla2sany.st.TreeNode;

/**
 * Columns decide where a list of {@code /\} or {@code \/} ends, and the parser takes a tab for 8 of them, whatever the
 * author saw. So a module is read at each usual width, and the readings that parse must agree.
 */
final class Tabs {
    private Tabs() {}

    /** A token, or a bracket that the columns imply. */
    private record Part(String text, int line) {}

    /** The module with spaces for its tabs. */
    static String expand(Path file, String module) {
        if (!module.contains("\t")) {
            return module;
        }
        List<String> texts = TextFile.TAB_WIDTHS.stream()
                .map(width -> TextFile.expandTabs(module, width))
                .toList();
        // An algorithm is read through its translation, which keeps the columns of its expressions.
        Optional<String> fresh = texts.stream()
                .filter(text -> PlusCal.hasAlgorithm(text)
                        && PlusCal.staleness(file, text).isEmpty())
                .findFirst();
        Map<String, List<Part>> readings = new LinkedHashMap<>();
        texts.forEach(text ->
                read(fresh.isPresent() ? translated(file, text) : text).ifPresent(parts -> readings.put(text, parts)));
        List<Part> first = readings.values().stream().findFirst().orElse(List.of());
        for (List<Part> other : readings.values()) {
            for (int i = 0; i < Math.min(first.size(), other.size()); i++) {
                if (!first.get(i).text().equals(other.get(i).text())) {
                    throw new Location(file, tabLineFrom(module, first.get(i).line())).error(TextFile.AMBIGUOUS_TABS);
                }
            }
        }
        return fresh.or(() -> readings.keySet().stream().findFirst()).orElse(module);
    }

    /** The first line with a tab from this one on, or else the first of all. */
    private static int tabLineFrom(String module, int line) {
        List<String> lines = module.lines().toList();
        return IntStream.concat(
                        IntStream.rangeClosed(Math.max(1, line), lines.size()), IntStream.rangeClosed(1, lines.size()))
                .filter(number -> lines.get(number - 1).contains("\t"))
                .findFirst()
                .orElseThrow();
    }

    private static Optional<List<Part>> read(String text) {
        return TlaTools.call((out, printed) -> {
            try {
                TLAplusParser parser = new TLAplusParser(new ByteArrayInputStream(text.getBytes(UTF_8)));
                return parser.parse() ? Optional.of(parts(parser.rootNode()).toList()) : Optional.empty();
            } catch (TokenMgrError e) {
                return Optional.empty();
            }
        });
    }

    private static String translated(Path file, String module) {
        try {
            return PlusCal.translate(file, module);
        } catch (InputException untranslatable) {
            return module;
        }
    }

    /** A conjunction is the same whether it is a list, has infix operators, or is nested in another. */
    private static Stream<Part> parts(TreeNode node) {
        int line = node.getLocation().beginLine();
        String junction = junction(node);
        List<TreeNode> operands =
                junction.isEmpty() ? heirs(node) : operands(node, junction).toList();
        if (operands.size() == 1) {
            return parts(operands.get(0));
        }
        return operands.isEmpty()
                ? Stream.of(new Part(node.getImage().matches("-{4,}|={4,}") ? "" : node.getImage(), line))
                : Stream.of(
                                Stream.of(new Part("(" + junction, line)),
                                operands.stream().flatMap(Tabs::parts),
                                Stream.of(new Part(")", line)))
                        .flatMap(part -> part);
    }

    private static Stream<TreeNode> operands(TreeNode node, String junction) {
        if (!junction(node).equals(junction)) {
            return Stream.of(node);
        }
        List<TreeNode> heirs = heirs(node);
        return (node.isKind(SyntaxTreeConstants.N_InfixExpr)
                        ? Stream.of(heirs.get(0), heirs.get(2))
                        : heirs.stream().map(item -> heirs(item).get(1)))
                .flatMap(operand -> operands(operand, junction));
    }

    /** The operator of a conjunction or a disjunction; otherwise empty. */
    private static String junction(TreeNode node) {
        if (node.isKind(SyntaxTreeConstants.N_InfixExpr)) {
            List<TreeNode> operator = heirs(heirs(node).get(1));
            String image = operator.get(operator.size() - 1).getImage();
            return image.equals("/\\") || image.equals("\\/") ? image : "";
        }
        return node.isKind(SyntaxTreeConstants.N_ConjList)
                ? "/\\"
                : node.isKind(SyntaxTreeConstants.N_DisjList) ? "\\/" : "";
    }

    private static List<TreeNode> heirs(TreeNode node) {
        return Stream.ofNullable(node.heirs()).flatMap(Stream::of).toList();
    }
}
