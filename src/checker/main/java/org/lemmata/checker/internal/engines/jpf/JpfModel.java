package org.lemmata.checker.internal.engines.jpf;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.input.TextFile;

/**
 * A {@code .jpf} file. Many of JPF's settings can make a search skip behaviours and still finish, so it may have only these.
 *
 * @param target the class whose {@code main} is run
 * @param pauses methods that only pass the time, written {@code package.Class.method}
 */
public record JpfModel(String target, List<String> arguments, Optional<String> depthLimit, List<String> pauses) {
    private static final List<String> KEYS = List.of("target", "target.args", "search.depth_limit", "lemmata.pauses");

    public static JpfModel parse(Path file, String text) {
        Properties settings = new Properties() {
            @Override
            public synchronized Object put(Object key, Object value) {
                Location at = Location.of(file, text, Math.max(0, text.lastIndexOf("\n" + key) + 1));
                if (!KEYS.contains(key)) {
                    throw at.error("unknown key '" + key + "'; expected one of " + String.join(", ", KEYS));
                }
                if (containsKey(key)) {
                    throw at.error("duplicate key '" + key + "'");
                }
                if (key.equals("search.depth_limit") && !value.toString().matches("[1-9]\\d{0,8}\\s*")) {
                    throw at.error("expected a whole number from 1, not " + value);
                }
                return super.put(key, value.toString().strip());
            }
        };
        try {
            settings.load(new StringReader(TextFile.plainSpaces(text)));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(Location.display(file) + ": " + e.getMessage());
        }
        if (settings.getProperty("target", "").isEmpty()) {
            throw new Location(file, 1).error("'target' is missing");
        }
        return new JpfModel(
                settings.getProperty("target"),
                list(settings, "target.args"),
                Optional.ofNullable(settings.getProperty("search.depth_limit")),
                list(settings, "lemmata.pauses"));
    }

    private static List<String> list(Properties settings, String key) {
        return Stream.of(settings.getProperty(key, "").split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public String bounds() {
        return arguments.isEmpty() ? "no arguments" : "arguments " + String.join(", ", arguments);
    }
}
