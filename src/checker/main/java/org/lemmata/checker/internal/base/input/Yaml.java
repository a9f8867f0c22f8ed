package org.lemmata.checker.internal.base.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A part of a YAML file, which knows its line and so can say where it is not what was expected. */
public final class Yaml {
    private static final int FORMAT = 1;

    private final Path file;
    private final Node node;

    private Yaml(Path file, Node node) {
        this.file = file;
        this.node = node;
    }

    /** Reads one of our files: a mapping with a format version that we know. */
    public static Yaml read(Path file) {
        Node node = new YamlText(file)
                .compose(TextFile.plainSpaces(TextFile.read(file)))
                .orElseThrow(() -> new Location(file, 1).error("empty; start it with 'format: " + FORMAT + "'"));
        Yaml root = new Yaml(file, node);
        Yaml format = root.get("format");
        if (!format.text().equals(String.valueOf(FORMAT))) {
            throw format.error("this release reads format " + FORMAT + ", not " + format.text());
        }
        return root;
    }

    public Location location() {
        return new YamlText(file).location(node.getStartMark());
    }

    public InputException error(String message) {
        return location().error(message);
    }

    public boolean isMapping() {
        return node instanceof MappingNode;
    }

    /** This scalar, which may be empty. */
    public String textOrEmpty() {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue().strip();
        }
        throw error("expected text here; put quotes around text that starts with a bracket or has a colon");
    }

    public String text() {
        if (textOrEmpty().isEmpty()) {
            throw error("expected a value here");
        }
        return textOrEmpty();
    }

    public int positiveNumber() {
        if (!text().matches("[1-9]\\d{0,8}")) {
            throw error("expected a whole number from 1, not " + text());
        }
        return Integer.parseInt(text());
    }

    /** The constant that this scalar names, in lower case. */
    public <E extends Enum<E>> E oneOf(Class<E> type) {
        List<String> names = Arrays.stream(type.getEnumConstants())
                .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                .toList();
        if (!names.contains(text())) {
            throw error("'" + text() + "' is not one of " + String.join(", ", names));
        }
        return type.getEnumConstants()[names.indexOf(text())];
    }

    /** Refuses any other key in this mapping, since a misspelt one would silently drop a check. */
    public Yaml allowing(String... keys) {
        for (NodeTuple entry : tuples()) {
            Yaml key = new Yaml(file, entry.getKeyNode());
            if (!List.of(keys).contains(key.text())) {
                throw key.error("unknown key '" + key.text() + "'; expected one of " + String.join(", ", keys));
            }
        }
        return this;
    }

    public Map<String, Yaml> entries() {
        Map<String, Yaml> entries = new LinkedHashMap<>();
        for (NodeTuple entry : tuples()) {
            Yaml key = new Yaml(file, entry.getKeyNode());
            if (entries.put(key.text(), new Yaml(file, entry.getValueNode())) != null) {
                throw key.error("duplicate key '" + key.text() + "'");
            }
        }
        return entries;
    }

    public Optional<Yaml> find(String key) {
        return Optional.ofNullable(entries().get(key));
    }

    public Yaml get(String key) {
        return find(key).orElseThrow(() -> error("'" + key + "' is missing"));
    }

    /** The items under a key: none if it is absent, and one if it is not a list. */
    public List<Yaml> list(String key) {
        return find(key)
                .map(value -> value.node instanceof SequenceNode items
                        ? items.getValue().stream()
                                .map(item -> new Yaml(file, item))
                                .toList()
                        : List.of(value))
                .orElse(List.of());
    }

    private List<NodeTuple> tuples() {
        if (node instanceof MappingNode mapping) {
            return mapping.getValue();
        }
        throw error("expected keys and values here");
    }
}
