package org.lemmata.checker.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A page of the manual, as Markdown reads it. */
public final class Page {
    public static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();

    /** The project that {@code init} writes. */
    public static final Path EXAMPLE =
            ROOT.resolve("src/checker/main/resources/org/lemmata/checker/internal/cli/example");

    private final Path file;
    private final Node document;

    public Page(Path file) {
        this.file = file;
        try {
            document = Parser.builder()
                    .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                    .build()
                    .parse(Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<Page> all() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md"), EXAMPLE.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .map(Page::new)
                    .toList();
        }
    }

    public Path file() {
        return file;
    }

    /** Fails on a block that does not say how it is tested. */
    public List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        String lead = "";
        for (Node node : within(document).toList()) {
            if (node instanceof Paragraph) {
                lead = plain(node);
            }
            if (node instanceof IndentedCodeBlock) {
                throw new AssertionError(place(node) + ": an indented block cannot be marked; put it in a fence");
            }
            if (node instanceof FencedCodeBlock fenced) {
                blocks.add(Block.of(place(node), fenced.getInfo(), lead, fenced.getLiteral()));
            }
        }
        return blocks;
    }

    /** The code that stands within sentences and tables. */
    public List<String> inlineCode() {
        return nodes(Code.class).map(Code::getLiteral).toList();
    }

    /** Those in {@code resolve} blocks and in the text. */
    public List<Command> commandsNotRun() {
        return Stream.concat(
                        blocks().stream()
                                .filter(block -> block.mark() == Block.Mark.RESOLVE)
                                .flatMap(block -> block.commandLines().stream()
                                        .flatMap(line -> Command.allIn(block.place(), line, false))),
                        inlineCode().stream().flatMap(code -> Command.allIn(toString(), code, true)))
                .toList();
    }

    public List<String> links() {
        return Stream.concat(
                        nodes(Link.class).map(Link::getDestination),
                        nodes(Image.class).map(Image::getDestination))
                .toList();
    }

    /** As GitHub makes them of the headings. */
    public Set<String> anchors() {
        Set<String> anchors = new LinkedHashSet<>();
        for (Heading heading : nodes(Heading.class).toList()) {
            String name = plain(heading)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-');
            String anchor = name;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = name + "-" + repeat;
            }
        }
        return anchors;
    }

    private <T> Stream<T> nodes(Class<T> type) {
        return within(document).filter(type::isInstance).map(type::cast);
    }

    private static Stream<Node> within(Node node) {
        return Stream.concat(
                Stream.of(node),
                Stream.iterate(node.getFirstChild(), child -> child != null, Node::getNext)
                        .flatMap(Page::within));
    }

    private static String plain(Node node) {
        return within(node)
                .map(part -> part instanceof Text text
                        ? text.getLiteral()
                        : part instanceof Code code ? code.getLiteral() : "")
                .reduce("", String::concat);
    }

    private String place(Node node) {
        return this + ":" + (node.getSourceSpans().get(0).getLineIndex() + 1);
    }

    @Override
    public String toString() {
        return ROOT.relativize(file).toString();
    }
}
