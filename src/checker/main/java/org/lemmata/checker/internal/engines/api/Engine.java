package org.lemmata.checker.internal.engines.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.input.Yaml;
import org.lemmata.checker.internal.project.Model;

/**
 * What runs a check. It reads its part of the ledger, names its inputs, plans and runs its jobs, and describes its
 * results. An instance serves one command, and its jobs may run at the same time.
 */
public interface Engine {
    /** As users see it, in lower case. */
    String name();

    Side side();

    /** The keys of the ledger that it reads. */
    default List<String> keys() {
        return List.of(name());
    }

    /**
     * The checks that an entry asks of it. An engine of the specification is given every claim. An engine of the Java is
     * given each entry under {@code java} that has its name as a key.
     */
    List<Check> read(LedgerEntry entry);

    /** The check of an operator that no claim need have, such as one that a lesson refutes, if this engine makes it. */
    default Optional<Check> readOperator(LedgerEntry entry, Model model, Yaml operator) {
        return Optional.empty();
    }

    /** The check by which one of its own carries an operator's check to the Java, if it can. */
    default Optional<Check> carrier(Check own, Check ofOperator) {
        return Optional.empty();
    }

    /** The files outside the project and the checker that it runs. {@link Check} names the inputs within the project. */
    default List<Path> tools() {
        return List.of();
    }

    /** What this command has asked of it for a check, and then any other request whose cached result will do as well. */
    default List<String> settings(Check check) {
        return List.of("");
    }

    /** Why it cannot run here, if users must bring it. Its checks are then skipped. */
    default Optional<String> missing() {
        return Optional.empty();
    }

    /** Whether its jobs must have the machine to themselves. */
    default boolean needsAllCores() {
        return false;
    }

    /** Puts each of its checks in one job. */
    default List<Job> plan(List<Check> checks) {
        return Job.group(checks, Check::where, Job::new);
    }

    /** Gives {@code done} a result for each of the job's checks, as it comes. */
    void run(Job job, JobContext context, Consumer<CheckResult> done);

    /** How far a check went, and within which bounds, such as "all 12 states; N = 2". */
    String describe(CheckResult result);

    /** The same as fields of JSON, in order. Every result has {@code states}. */
    default Map<String, Object> fields(CheckResult result) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("states", 0L);
        fields.put("runs", result.explored());
        return fields;
    }

    /** The execution by which a result failed, if the report can play it. It must follow from what is saved. */
    default Optional<Playback> playback(CheckResult result) {
        return Optional.empty();
    }

    /** Why a result's proof works, if it has one. */
    default Optional<ProofTable> proofTable(CheckResult result) {
        return Optional.empty();
    }

    /** Sentences on what its results, taken together, leave unshown. */
    default List<String> gaps(List<CheckResult> results) {
        return List.of();
    }

    /** Reads figures that it gave, and throws {@link IllegalArgumentException} for any others. */
    default Figures readFigures(JsonNode json) {
        throw new IllegalArgumentException(name() + " has no figures");
    }
}
