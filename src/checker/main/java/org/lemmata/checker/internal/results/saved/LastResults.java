package org.lemmata.checker.internal.results.saved;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.lemmata.checker.internal.base.cache.Digests;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.ledger.Mutant;
import org.lemmata.checker.internal.results.MutantResult;

/**
 * The last result of each check and mutant, a file each, in the project's {@code .lemmata/results}. They are for showing:
 * no verdict of {@code check} comes from here.
 */
public final class LastResults {
    private final Output output;
    private final Inputs inputs;
    private final Map<String, Optional<DatedResult<CheckResult>>> checks = new HashMap<>();
    private final Map<String, Optional<DatedResult<MutantResult>>> mutants = new HashMap<>();

    LastResults(Output output, Inputs inputs) {
        this.output = output;
        this.inputs = inputs;
    }

    public Output output() {
        return output;
    }

    /** Changes with the sources of these checks, and with what the ledger says of them. */
    public String digest(List<Check> all) {
        return Digests.of(all.stream()
                .map(check -> check.key() + inputs.of(check))
                .toList()
                .toString());
    }

    void save(ResultFile content) {
        output.write(file(content.of()), Output.json(content));
        checks.remove(content.of());
        mutants.remove(content.of());
    }

    public Optional<DatedResult<CheckResult>> find(Check check) {
        return checks.computeIfAbsent(
                check.key(), key -> read(key, () -> inputs.of(check), content -> content.toResult(check, false)));
    }

    public Optional<DatedResult<MutantResult>> find(Mutant mutant) {
        return mutants.computeIfAbsent(
                mutant.id(), id -> read(id, () -> inputs.of(mutant), content -> content.toResult(mutant, false)));
    }

    private Path file(String key) {
        return output.resolve("results").resolve(Digests.of(key) + ".json");
    }

    private <T> Optional<DatedResult<T>> read(
            String key, Supplier<Map<String, String>> today, Function<ResultFile, T> result) {
        Path file = file(key);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        String trouble = "is damaged";
        try {
            JsonNode json = Output.JSON.readTree(file.toFile());
            if (json.path("format").asInt() > ResultFile.FORMAT) {
                trouble = "is from a later Lemmata";
            } else if (json.path("of").asText().equals(key)) {
                ResultFile content = ResultFile.read(json);
                return Optional.of(new DatedResult<>(
                        result.apply(content),
                        Instant.parse(content.ran()),
                        inputs.changed(content.inputs(), today.get())));
            }
        } catch (IOException | DateTimeParseException | NoSuchElementException | IllegalArgumentException e) {
            trouble = "is damaged or cannot be read";
        }
        output.warn(Location.display(file) + " " + trouble + ", so " + key + " counts as not run");
        return Optional.empty();
    }
}
