package org.lemmata.checker.internal.output.site;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.lemmata.checker.internal.base.input.Folders;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.input.TextFile;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.ledger.Claim;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.ledger.SystemInfo;

/** A guided tour: a Markdown file in {@code teaching/<system>}, with all that it names seen to be in the ledger. */
public record Tour(SystemInfo system, String name, String title, List<Block> blocks) {
    private static final String LINK = "lemmata:";
    private static final Pattern FACTS = Pattern.compile("(?i)\\s*facts?\\s*:");

    /** One of the parts of a tour, which follow each other down the page. */
    sealed interface Block {}

    record Prose(Node markdown) implements Block {}

    /** @param label the step at which the player opens; if it is empty, the first */
    record WitnessTrace(Check witness, String label, String caption, List<Fact> facts) implements Block {}

    record Counterexample(Mutant mutant, String label, String caption, List<Fact> facts) implements Block {}

    record Changes(Mutant mutant, String caption) implements Block {}

    /** The counterexample to induction when a conjunct or a lemma is taken from a claim's proof. */
    record Removal(Claim claim, String removed, String caption, List<Fact> facts, Location location) implements Block {}

    /** All that follows is folded away. */
    record Answer() implements Block {}

    public static List<Tour> allIn(Ledger ledger, Sources sources) {
        return ledger.systems().stream()
                .flatMap(system -> Folders.files(ledger.project().teaching().resolve(system.name()), ".md").stream()
                        .map(file -> new Reader(ledger, system, file).read(sources.text(file))))
                .toList();
    }

    /** How many of its figures play a trace and state no fact about it. */
    public long untiedCaptions() {
        return blocks.stream()
                .filter(block -> (block instanceof WitnessTrace witness
                                && witness.facts().isEmpty())
                        || (block instanceof Counterexample refutation
                                && refutation.facts().isEmpty()))
                .count();
    }

    public boolean plays(Check check) {
        return blocks.stream()
                .anyMatch(block ->
                        (block instanceof WitnessTrace trace && trace.witness().equals(check))
                                || (block instanceof Removal figure
                                        && check.isInduction()
                                        && figure.claim().checks().contains(check)));
    }

    public boolean plays(Mutant mutant) {
        return blocks.stream()
                .anyMatch(block ->
                        block instanceof Counterexample trace && trace.mutant().equals(mutant));
    }

    private record Reader(Ledger ledger, SystemInfo system, Path file) {
        Tour read(String text) {
            Node document = Parser.builder()
                    .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
                    .build()
                    .parse(TextFile.plainSpaces(text));
            if (!(document.getFirstChild() instanceof Heading title)) {
                throw new Location(file, 1).error("a tour starts with its title, as in '# Why it works'");
            }
            String name = ledger.project()
                    .teaching()
                    .resolve(system.name())
                    .relativize(file)
                    .toString();
            return new Tour(
                    system,
                    name.substring(0, name.length() - ".md".length()),
                    plain(title),
                    Stream.iterate(title.getNext(), Objects::nonNull, Node::getNext)
                            .map(this::block)
                            .toList());
        }

        private Block block(Node node) {
            if (node instanceof Heading && plain(node).equals("Answer")) {
                return new Answer();
            }
            if (node instanceof Paragraph && node.getFirstChild() instanceof Image image && isLast(image)) {
                return figure(image);
            }
            node.accept(new AbstractVisitor() {
                @Override
                public void visit(Link link) {
                    if (link.getDestination().startsWith(LINK)) {
                        String id = known(link.getDestination().substring(LINK.length()), link);
                        link.setDestination(id.contains("/") ? Urls.entry(id) : Urls.system(id));
                    }
                    visitChildren(link);
                }

                @Override
                public void visit(Image image) {
                    throw at(image).error("a figure needs a paragraph of its own");
                }
            });
            return new Prose(node);
        }

        /** Spaces at the end of its line leave an empty text after it. */
        private static boolean isLast(Node node) {
            return Stream.iterate(node.getNext(), Objects::nonNull, Node::getNext)
                    .allMatch(next ->
                            next instanceof Text text && text.getLiteral().isBlank());
        }

        private Block figure(Image image) {
            String[] target = image.getDestination().split("[:#]", 3);
            String id = target.length > 1 ? target[1] : "";
            String label = target.length > 2 ? target[2] : "";
            String caption = Stream.iterate(image.getFirstChild(), Objects::nonNull, Node::getNext)
                    .map(Reader::plain)
                    .collect(joining());
            return switch (target[0]) {
                case "witness" -> new WitnessTrace(witness(id, image), label, caption, facts(image));
                case "counterexample" -> new Counterexample(mutant(id, image), label, caption, facts(image));
                case "without" -> new Removal(proved(id, label, image), label, caption, facts(image), at(image));
                case "edits" -> {
                    if (!facts(image).isEmpty()) {
                        throw at(image).error("facts are about a trace, and this figure shows none");
                    }
                    yield new Changes(mutant(id, image), caption);
                }
                default ->
                    throw at(image)
                            .error(
                                    "a figure is witness:SYSTEM/OPERATOR, counterexample:MUTANT, edits:MUTANT or without:CLAIM#CONJUNCT");
            };
        }

        /** They stand in the image's title, after "facts:", with semicolons between. Any other title is ignored. */
        private List<Fact> facts(Image image) {
            return Stream.ofNullable(image.getTitle())
                    .filter(title -> FACTS.matcher(title).lookingAt())
                    .flatMap(title ->
                            Stream.of(FACTS.matcher(title).replaceFirst("").split(";", -1)))
                    .map(fact -> new Fact(fact.strip().replaceAll("\\s+", " "), at(image)))
                    .toList();
        }

        private Check witness(String id, Node node) {
            return ledger.claims().stream()
                    .flatMap(claim -> claim.checks().stream())
                    .filter(check -> check.isWitness()
                            && id.equals(ledger.systemOf(check.where()).name() + "/" + check.subject()))
                    .findFirst()
                    .orElseThrow(() -> at(node).error("no claim has the witness " + id));
        }

        private Claim proved(String id, String removed, Node node) {
            if (removed.isEmpty()) {
                throw at(node).error("say after '#' which conjunct is taken away");
            }
            return ledger.claims().stream()
                    .filter(claim ->
                            claim.id().equals(id) && claim.checks().stream().anyMatch(Check::isInduction))
                    .findFirst()
                    .orElseThrow(() -> at(node).error(id + " is no claim with a proof under 'induction'"));
        }

        private Mutant mutant(String id, Node node) {
            String known = known(id, node);
            return ledger.mutants().stream()
                    .filter(mutant -> mutant.id().equals(known))
                    .findFirst()
                    .orElseThrow(() -> at(node).error(id + " is no mutant, erratum or lesson"));
        }

        private String known(String id, Node node) {
            try {
                ledger.requireKnown(id);
                return id;
            } catch (InputException e) {
                throw at(node).error(String.valueOf(e.getMessage()));
            }
        }

        private Location at(Node node) {
            return new Location(file, node.getSourceSpans().get(0).getLineIndex() + 1);
        }

        private static String plain(Node node) {
            return TextContentRenderer.builder().build().render(node).replace('\n', ' ');
        }
    }
}
