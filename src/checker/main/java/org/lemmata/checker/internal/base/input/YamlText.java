package org.lemmata.checker.internal.base.input;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;

/** From a file's text to YAML's nodes, within limits, and with the tabs that people type although YAML forbids them. */
record YamlText(Path file) {
    private static final int MOST_CHARACTERS = 3 << 20;
    private static final int DEEPEST = 50;
    private static final int MOST_ALIASES = 1000;
    private static final LoadSettings SETTINGS =
            LoadSettings.builder().setMaxAliasesForCollections(MOST_ALIASES).build();
    private static final Pattern INDENTATION = Pattern.compile("(?m)^[ \t-]*\t");
    private static final Pattern SEPARATING_TABS =
            Pattern.compile("(?m)(?<=[:,\\[{]) *\t[ \t]*|\t[ \t]*+(?=[#}\\]]|$)");

    /** Empty if there is nothing but comments. */
    Optional<Node> compose(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new InputException(Location.display(file) + ": larger than the limit of 3 MB; split it");
        }
        try {
            return composeAsItIs(text);
        } catch (InputException invalid) {
            if (!text.contains("\t")) {
                throw invalid;
            }
            return composeAsItIs(withoutTabs(text));
        }
    }

    /** The readings at the usual widths that are valid must agree. */
    private String withoutTabs(String text) {
        Map<String, List<Event>> readings = new LinkedHashMap<>();
        InputException invalid = null;
        for (int width : TextFile.TAB_WIDTHS) {
            String indented = INDENTATION.matcher(text).replaceAll(tabs -> TextFile.expandTabs(tabs.group(), width));
            String spaced = SEPARATING_TABS.matcher(indented).replaceAll(" ");
            try {
                readings.put(spaced, explained(spaced, () -> events(spaced)));
            } catch (InputException e) {
                invalid = e;
            }
        }
        if (readings.isEmpty()) {
            throw new InputException(requireNonNull(invalid).getMessage() + " (this file has tabs; try spaces)");
        }
        List<Event> first = readings.values().iterator().next();
        for (List<Event> other : readings.values()) {
            for (int i = 0; i < Math.min(first.size(), other.size()); i++) {
                if (!first.get(i).toString().equals(other.get(i).toString())) {
                    throw location(first.get(i).getStartMark()).error(TextFile.AMBIGUOUS_TABS);
                }
            }
        }
        return readings.keySet().iterator().next();
    }

    private Optional<Node> composeAsItIs(String text) {
        return explained(text, () -> {
            events(text);
            return new Compose(SETTINGS).composeString(text);
        });
    }

    /** Refuses, as soon as it is met, what is beyond a limit. */
    private List<Event> events(String text) {
        List<Event> events = new ArrayList<>();
        Set<Object> collections = new HashSet<>();
        int depth = 0;
        int aliases = 0;
        for (Event event : new Parse(SETTINGS).parseString(text)) {
            if (event instanceof CollectionStartEvent start) {
                start.getAnchor().ifPresent(collections::add);
                depth++;
            } else if (event instanceof CollectionEndEvent) {
                depth--;
            } else if (event instanceof AliasEvent alias && collections.contains(alias.getAlias())) {
                aliases++;
            }
            if (depth > DEEPEST) {
                throw location(event.getStartMark()).error("nested too deeply; the limit is " + DEEPEST + " levels");
            }
            if (aliases > MOST_ALIASES) {
                throw location(event.getStartMark())
                        .error("too many aliases of lists and mappings; the limit is " + MOST_ALIASES + " in a file");
            }
            events.add(event);
        }
        return events;
    }

    private <T> T explained(String text, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (MarkedYamlEngineException e) {
            throw location(e.getProblemMark()).error("not valid YAML: " + e.getProblem());
        } catch (ReaderException e) {
            throw Location.of(file, text, e.getPosition())
                    .error(String.format("not valid YAML: character U+%04X is not allowed", e.getCodePoint()));
        } catch (YamlEngineException e) {
            throw new InputException(Location.display(file) + ": not valid YAML: " + e.getMessage());
        }
    }

    Location location(Optional<Mark> mark) {
        return new Location(file, mark.map(Mark::getLine).orElse(0) + 1);
    }
}
