package org.lemmata.checker.internal.saved;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lemmata.checker.internal.input.Location;
import org.lemmata.checker.internal.input.Sources;
import org.lemmata.checker.internal.ledger.Check;
import org.lemmata.checker.internal.ledger.Ledger;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.ledger.Project;
import org.lemmata.checker.internal.process.Outcome;
import org.lemmata.checker.internal.run.CheckResult;
import org.lemmata.checker.internal.run.MutantResult;

/**
 * The last result of each check and mutant, a file each, in the project's {@code .lemmata/results}. They are for showing:
 * no verdict of {@code check} comes from here. So a failure to save or to read one is only a warning.
 */
public final class Store {
    private static final ObjectMapper JSON = new ObjectMapper()
            .registerModule(new Jdk8Module())
            .enable(
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final Project project;
    private final Inputs inputs;
    private final Consumer<String> warnings;
    private final Map<Check, Optional<Saved<CheckResult>>> checks = new HashMap<>();
    private final Map<String, Optional<Saved<MutantResult>>> mutants = new HashMap<>();
    private boolean writable = true;

    public Store(Ledger ledger, Sources sources, Consumer<String> warnings) {
        this.project = ledger.project();
        this.inputs = new Inputs(ledger, sources);
        this.warnings = warnings;
    }

    /** Takes the digests of what these will read, before they run, so that a change during the run outdates their results. */
    public void prepare(Stream<Check> coming) {
        coming.distinct().forEach(inputs::of);
    }

    /** A check that was skipped does not take the place of a current result. */
    public void save(CheckResult result) {
        Check check = result.check();
        if (result.outcome() != Outcome.SKIPPED
                || find(check).filter(Saved::isCurrent).isEmpty()) {
            write(
                    Inputs.key(check),
                    inputs.of(check),
                    List.of(Stored.Result.of(result, Optional.empty())),
                    Optional.empty());
            checks.remove(check);
        }
    }

    public void save(MutantResult result) {
        Mutant mutant = result.mutant();
        if (result.fate() != MutantResult.Fate.SKIPPED
                || find(mutant).filter(Saved::isCurrent).isEmpty()) {
            write(
                    mutant.id(),
                    inputs.of(mutant),
                    result.findings().stream().map(Stored.Result::of).toList(),
                    result.error());
            mutants.remove(mutant.id());
        }
    }

    public Optional<Saved<CheckResult>> find(Check check) {
        return checks.computeIfAbsent(
                check,
                key -> read(
                        Inputs.key(check),
                        () -> inputs.of(check),
                        stored -> stored.results().iterator().next().toResult(check)));
    }

    /** A finding of a check that the mutant no longer has is left out. The result is then outdated in any case. */
    public Optional<Saved<MutantResult>> find(Mutant mutant) {
        return mutants.computeIfAbsent(
                mutant.id(),
                id -> read(
                        id,
                        () -> inputs.of(mutant),
                        stored -> new MutantResult(
                                mutant,
                                stored.results().stream()
                                        .flatMap(result -> mutant.checks().stream()
                                                .filter(check ->
                                                        Inputs.key(check).equals(result.check()))
                                                .map(result::toFinding))
                                        .toList(),
                                stored.error())));
    }

    private Path file(String key) {
        return project.output().resolve("results").resolve(Inputs.digest(key) + ".json");
    }

    /** The file is moved into place whole, so that another command never reads half of it. */
    private void write(String key, Map<String, String> digests, List<Stored.Result> results, Optional<String> error) {
        if (!writable) {
            return;
        }
        Path file = file(key);
        try {
            project.makeOutput();
            Files.createDirectories(file.resolveSibling(""));
            Path draft = file.resolveSibling(
                    file.getFileName() + "." + ProcessHandle.current().pid());
            JSON.writeValue(
                    draft.toFile(), new Stored(Stored.FORMAT, key, Instant.now().toString(), digests, results, error));
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            writable = false;
            warnings.accept("warning: the results are not saved for 'report' and 'explain': " + e);
        }
    }

    private <T> Optional<Saved<T>> read(String key, Supplier<Map<String, String>> today, Function<Stored, T> result) {
        Path file = file(key);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        String trouble = "is damaged";
        try {
            JsonNode json = JSON.readTree(file.toFile());
            if (json.path("format").asInt() > Stored.FORMAT) {
                trouble = "is from a later Lemmata";
            } else if (json.path("of").asText().equals(key)) {
                Stored stored = JSON.treeToValue(json, Stored.class);
                return Optional.of(new Saved<>(
                        result.apply(stored), Instant.parse(stored.ran()), differences(stored.inputs(), today.get())));
            }
        } catch (IOException | DateTimeParseException | NoSuchElementException e) {
            trouble = "is damaged or cannot be read";
        }
        warnings.accept("warning: " + Location.display(file) + " " + trouble + ", so " + key + " counts as not run");
        return Optional.empty();
    }

    private static List<String> differences(Map<String, String> then, Map<String, String> now) {
        return Stream.concat(then.keySet().stream(), now.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(then.get(name), now.get(name)))
                .sorted()
                .toList();
    }
}
