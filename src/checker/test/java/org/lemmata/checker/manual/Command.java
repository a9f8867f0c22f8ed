package org.lemmata.checker.manual;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * A call of one of our programs, as the manual shows it.
 *
 * @param isSketch whether it stands in a sentence, with a placeholder such as DIR or with nothing but its name
 */
public record Command(String place, String program, List<String> arguments, boolean isSketch) {
    private static final Pattern CALL =
            Pattern.compile("(?<![^\\s(])(\\./lemmata|lemmata|\\./benchmark)(?=\\s|$)((?:'[^']*'|[^|;&<>)])*)");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<![\\w-])[A-Z]+(?![\\w-])|\\.\\.\\.");

    public static Stream<Command> allIn(String place, String line, boolean inSentence) {
        return CALL.matcher(line.replaceFirst("(^|\\s)#.*", "")).results().map(call -> {
            List<String> words = WORD.matcher(call.group(2))
                    .results()
                    .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
                    .toList();
            boolean sketch = inSentence
                    && (words.size() <= 1 || PLACEHOLDER.matcher(call.group(2)).find());
            return new Command(place, call.group(1), words, sketch);
        });
    }

    /** Of a sketch, only the names of the subcommand and the options can be checked. */
    public void requireNamesOf(CommandLine whole) {
        CommandLine command = whole;
        if (!arguments.isEmpty() && arguments.get(0).matches("[a-z]+")) {
            command = whole.getSubcommands().getOrDefault(arguments.get(0), whole);
            if (command.getCommandSpec().positionalParameters().isEmpty() && command.getParent() == null) {
                throw new AssertionError(this + ": there is no such command");
            }
        }
        for (String word : arguments) {
            String option = word.replaceAll("^\\[|[=\\]].*", "");
            if (option.startsWith("--") && command.getCommandSpec().findOption(option) == null) {
                throw new AssertionError(this + ": there is no option " + option);
            }
        }
    }

    @Override
    public String toString() {
        return place + ": " + program + " " + String.join(" ", arguments);
    }
}
