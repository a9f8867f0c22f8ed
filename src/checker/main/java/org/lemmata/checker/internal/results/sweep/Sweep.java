package org.lemmata.checker.internal.results.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.input.Location;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.project.Tier;

/**
 * A system's generated mutants, and what became of each. The last one is kept for the report, so a change to this record needs
 * a new {@link #FORMAT} and a way to read the old one.
 *
 * @param inputs a digest of the sources and the checks
 */
public record Sweep(int format, String system, Tier tier, String inputs, List<Trial> trials) {
    static final int FORMAT = 1;

    public List<Trial> with(Trial.Fate fate) {
        return trials.stream().filter(trial -> trial.fate() == fate).toList();
    }

    /** Such as "12 mutants: 9 caught, 2 survived, 1 error; score 81%". */
    public String summary() {
        int caught = with(Trial.Fate.CAUGHT).size();
        int decided = caught + with(Trial.Fate.SURVIVED).size();
        return Text.count(trials.size(), "mutant")
                + (trials.isEmpty() ? "" : ": " + Text.tally(trials.stream().map(Trial::fate)))
                + (decided == 0 ? "" : "; score " + 100 * caught / decided + "%");
    }

    void save(Output output) {
        output.write(file(system, output), Output.json(this));
    }

    public static Optional<Sweep> last(String system, Output output) {
        Path file = file(system, output);
        try {
            if (Files.notExists(file)) {
                return Optional.empty();
            }
            Sweep saved = Output.JSON.readValue(file.toFile(), Sweep.class);
            if (saved != null && saved.format == FORMAT) {
                return Optional.of(saved);
            }
        } catch (IOException e) {
            // It is then as if it were of another format.
        }
        output.warn(Location.display(file) + " is damaged or from a later Lemmata, so it is not shown");
        return Optional.empty();
    }

    private static Path file(String system, Output output) {
        return output.resolve("generated").resolve(system + ".json");
    }
}
