package org.lemmata.checker.internal.engines.tlc.sequential;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.lemmata.checker.internal.base.input.Yaml;

/**
 * What a method of the Java is in TLA+.
 *
 * @param action empty if it changes nothing
 * @param returns empty if its result is not compared
 */
public record MappedMethod(String name, List<Argument> arguments, Optional<String> action, Optional<String> returns) {

    /** A name, and the set of its values. */
    public record Argument(String name, String values) {}

    static MappedMethod read(String name, Yaml yaml) {
        yaml.allowing("arguments", "action", "returns");
        if (!SourceVersion.isIdentifier(name)) {
            throw yaml.error("write only the method's name, not " + name + ", and its parameters under 'arguments'");
        }
        if (yaml.find("action").isEmpty() && yaml.find("returns").isEmpty()) {
            throw yaml.error("method " + name + " needs 'action', 'returns' or both");
        }
        return new MappedMethod(
                name,
                yaml.find("arguments").stream()
                        .flatMap(all -> all.entries().entrySet().stream())
                        .map(each -> new Argument(each.getKey(), each.getValue().text()))
                        .toList(),
                yaml.find("action").map(Yaml::text),
                yaml.find("returns").map(Yaml::text));
    }

    /** An action that also notes the call in a variable: its name, its arguments, and its result in a tuple of one or none. */
    String noting(String variable, List<String> others) {
        String names = arguments.stream().map(Argument::name).collect(Collectors.joining(", "));
        return arguments.stream()
                        .map(argument -> "\\E " + argument.name() + " \\in " + apart(argument.values()) + " : ")
                        .collect(Collectors.joining())
                + apart(action.orElse("UNCHANGED <<" + String.join(", ", others) + ">>"))
                + " /\\ %s' = <<\"%s\", <<%s>>, <<%s>> >>"
                        .formatted(
                                variable,
                                name,
                                names,
                                returns.map(MappedMethod::apart).orElse(""));
    }

    /** On lines of its own, so that its bulleted lists and comments keep their meaning. */
    private static String apart(String formula) {
        return "(\n" + formula.indent(2) + ")";
    }
}
