package org.lemmata.checker.internal.output.site;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.ProofTable;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.SystemInfo;
import org.lemmata.checker.internal.output.site.Rows.ClaimRow;

/** Which claim uses which, laid out by the Eclipse Layout Kernel. An arrow leads from a claim to a proof that uses it. */
record ProofMap(long width, long height, List<Box> boxes, List<Arrow> arrows) {
    private static final int BOX_WIDTH = 168;
    private static final int BOX_HEIGHT = 68;
    private static final int NAME_LENGTH = 20;
    private static final int LINE_LENGTH = 25;

    /** @param first and {@code second} are as much of the title as fits */
    record Box(ClaimRow claim, long x, long y, int boxWidth, int boxHeight, String name, String first, String second) {}

    /** From and to are the URLs of claims. Its kind says what a proof for any size has found of the use, if one has. */
    record Arrow(String from, String to, String kind, String points) {}

    /** It runs across or down, whichever is narrower, since a page scrolls down more easily than across. */
    static ProofMap of(SystemInfo system, List<Claim> claims, Rows rows) {
        return Stream.of(Direction.RIGHT, Direction.DOWN)
                .map(direction -> of(system, claims, rows, direction))
                .min(Comparator.comparingLong(ProofMap::width))
                .orElseThrow();
    }

    private static ProofMap of(SystemInfo system, List<Claim> claims, Rows rows, Direction direction) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        graph.setProperty(CoreOptions.DIRECTION, direction);
        graph.setProperty(CoreOptions.ASPECT_RATIO, 0.6);
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, 12.0);
        graph.setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, 12.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 26.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 6.0);
        Map<String, ElkNode> nodes = new LinkedHashMap<>();
        Function<String, ElkNode> node = id -> nodes.computeIfAbsent(id, key -> node(graph, id));
        for (Claim claim : claims) {
            ElkNode user = node.apply(claim.id());
            claim.uses().forEach(used -> ElkGraphUtil.createSimpleEdge(node.apply(used), user));
        }
        new RecursiveGraphLayoutEngine().layout(graph, new BasicProgressMonitor());
        return new ProofMap(
                Math.round(graph.getWidth()),
                Math.round(graph.getHeight()),
                nodes.values().stream()
                        .map(each -> box(each, system, rows.claim(each.getIdentifier())))
                        .toList(),
                graph.getContainedEdges().stream()
                        .map(edge -> arrow(edge, rows))
                        .toList());
    }

    private static ElkNode node(ElkNode graph, String id) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setIdentifier(id);
        node.setDimensions(BOX_WIDTH, BOX_HEIGHT);
        return node;
    }

    private static Box box(ElkNode node, SystemInfo system, ClaimRow claim) {
        List<String> lines = Text.fill(List.of(claim.title().split("\\s+")), LINE_LENGTH);
        return new Box(
                claim,
                Math.round(node.getX()),
                Math.round(node.getY()),
                BOX_WIDTH,
                BOX_HEIGHT,
                cut(
                        system.owns(claim.id())
                                ? claim.id().substring(system.name().length() + 1)
                                : claim.id(),
                        NAME_LENGTH),
                cut(lines.get(0), LINE_LENGTH),
                cut(String.join(" ", lines.subList(1, lines.size())), LINE_LENGTH));
    }

    private static String cut(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
    }

    private static Arrow arrow(ElkEdge edge, Rows rows) {
        ElkEdgeSection route = edge.getSections().get(0);
        String used = edge.getSources().get(0).getIdentifier();
        String user = edge.getTargets().get(0).getIdentifier();
        return new Arrow(
                Urls.entry(used),
                Urls.entry(user),
                ProofRows.tableOf(rows.ledger().claim(user), rows.results())
                        .map(ProofTable::uses)
                        .map(uses -> uses.needed().contains(used)
                                ? "needed"
                                : uses.unneeded().contains(used) ? "unneeded" : "")
                        .orElse(""),
                point(route.getStartX(), route.getStartY())
                        + route.getBendPoints().stream()
                                .map(bend -> point(bend.getX(), bend.getY()))
                                .collect(joining())
                        + point(route.getEndX(), route.getEndY()));
    }

    private static String point(double x, double y) {
        return Math.round(x) + "," + Math.round(y) + " ";
    }
}
