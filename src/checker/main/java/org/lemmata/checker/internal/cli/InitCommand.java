package org.lemmata.checker.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a small project that passes check, mutate and report, to start from.")
final class InitCommand extends Subcommand {
    private static final List<String> FILES = List.of(
            "README.md",
            "specs/counter/Counter.tla",
            "models/counter/Two.cfg",
            "proofs/counter/ledger.yaml",
            "src/main/java/counter/Counter.java",
            "src/main/java/counter/CounterHarness.java",
            "lemmata.yaml");

    @Parameters(paramLabel = "DIR", description = "Where. No file that is there already is changed.")
    Path folder = Path.of("");

    @Override
    int run(Workspace workspace) {
        List<String> wanted = FILES.stream()
                .filter(name ->
                        !name.equals("README.md") || !Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .toList();
        wanted.forEach(name -> OutputFile.requireNew(folder.resolve(name)));
        for (String name : wanted) {
            new OutputFile(folder.resolve(name).toAbsolutePath()).write(template(name));
            out().println("Wrote " + Location.display(folder.resolve(name)));
        }
        out().println("\nNext: " + Text.shellWord(program()) + " check --project "
                + Text.shellWord(Location.display(folder)));
        return ExitCode.OK;
    }

    private static String template(String name) {
        try (InputStream text = requireNonNull(InitCommand.class.getResourceAsStream("example/" + name), name)) {
            return new String(text.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
