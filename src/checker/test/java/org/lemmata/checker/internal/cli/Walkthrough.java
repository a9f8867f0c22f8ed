package org.lemmata.checker.internal.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lemmata.checker.manual.Block;
import org.lemmata.checker.manual.Command;
import org.lemmata.checker.manual.Shown;

/** Does what a reader of a page does: writes its files and types its commands, starting in an empty folder. */
final class Walkthrough {
    private static final Pattern EXIT = Pattern.compile("# exits with (\\d)$");

    private final Path scratch;
    private Path folder;

    Walkthrough(Path scratch) throws IOException {
        this.scratch = scratch;
        folder = Files.createDirectory(scratch.resolve("my projects"));
    }

    void follow(Block block) throws IOException, InterruptedException {
        if (block.writes()) {
            assertThat(block.lead()).as("the paragraph before %s", block).contains(block.path());
            write(block, folder.resolve(block.path()));
        } else if (block.is("console", Block.Mark.RUN)) {
            assertThat(block.text()).as(block.place()).startsWith("$ ");
            for (String exchange : block.text().substring(2).split("(?m)^\\$ ", -1)) {
                String[] parts = exchange.split("\n", 2);
                String printed = type(block, parts[0]);
                assertThat(Shown.missingFromOutput(parts[1], printed))
                        .as("%s: a line that %s did not print in%n%s", block, parts[0], printed)
                        .isEmpty();
            }
        }
    }

    private static void write(Block block, Path file) throws IOException {
        String text = block.text();
        if (block.mark() == Block.Mark.APPEND) {
            text = Files.readString(file) + text;
        } else if (block.mark() == Block.Mark.EDIT) {
            String before = side(block, "+");
            assertThat(Files.readString(file)).as(block.place()).containsOnlyOnce(before);
            text = Files.readString(file).replace(before, side(block, "-"));
        }
        new OutputFile(file).write(text);
    }

    private static String side(Block diff, String without) {
        return diff.text()
                .lines()
                .filter(line -> !line.startsWith(without))
                .map(line -> line.isEmpty() ? "" : line.substring(1))
                .collect(joining("\n"));
    }

    private String type(Block block, String line) throws IOException, InterruptedException {
        if (line.matches("cd [\\w-]+")) {
            folder = folder.resolve(line.substring("cd ".length()));
            assertThat(folder).as(block.place()).isDirectory();
            return "";
        }
        assertThat(line).as(block.place()).matches("lemmata [^|;&<>]*");
        List<String> arguments = Command.allIn(block.place(), line, false)
                .findFirst()
                .orElseThrow()
                .arguments();
        Matcher exit = EXIT.matcher(line);
        try (Launched run = new Launched(scratch, this::prepare, arguments.toArray())) {
            int code = run.process.waitFor();
            assertThat(code)
                    .as("%s: the exit code of %s, which printed%n%s", block, line, run.printed())
                    .isEqualTo(exit.find() ? Integer.parseInt(exit.group(1)) : 0);
            return run.printed();
        }
    }

    /** The launcher, too, sees to a UTF-8 locale. */
    private void prepare(ProcessBuilder process) {
        process.directory(folder.toFile()).environment().put("LC_ALL", "C.UTF-8");
    }
}
