package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.api.Engine;
import org.lemmata.checker.internal.engines.api.Job;
import org.lemmata.checker.internal.engines.api.JobContext;
import org.lemmata.checker.internal.engines.api.LedgerEntry;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.api.Side;
import org.lemmata.checker.internal.engines.api.Strength;
import org.lemmata.checker.internal.project.ProjectBuild;
import org.lemmata.checker.internal.project.Tier;

/** One class is all that a new engine needs, to be read, run, cached, mutated, explained and reported. */
class ToyEngineTest extends OnProject {
    private final Grep grep = new Grep();

    /** Checks that a class's source does not hold a word. */
    static final class Grep implements Engine {
        int runs;

        record Absent(Engine engine, String where, String subject, Tier tier, String options) implements Check {}

        @Override
        public String name() {
            return "grep";
        }

        @Override
        public Side side() {
            return Side.JAVA;
        }

        @Override
        public List<String> keys() {
            return List.of("grep", "word");
        }

        @Override
        public List<Check> read(LedgerEntry entry) {
            String type = entry.references().type(entry.yaml().get("grep"));
            return List.of(new Absent(
                    this,
                    entry.id(),
                    type,
                    entry.tier(),
                    entry.yaml().get("word").text()));
        }

        @Override
        public synchronized void run(Job job, JobContext context, Consumer<CheckResult> done) {
            runs++;
            Check check = job.first();
            ProjectBuild build = context.build();
            String text = build.sources()
                    .text(build.project().sourceOf(check.subject()).orElseThrow());
            boolean found = text.contains(check.options());
            done.accept(CheckResult.of(
                    check,
                    found ? Outcome.FAIL : Outcome.PASS,
                    Strength.BOUNDED,
                    "without " + check.options(),
                    text.lines().count(),
                    0,
                    found ? "it has " + check.options() : ""));
        }

        @Override
        public String describe(CheckResult result) {
            return result.count("line") + "; " + result.bounds();
        }
    }

    ToyEngineTest() {
        super("toy");
    }

    @Test
    void givesAClaimItsVerdictInTheConsoleAndTheJson() throws IOException {
        Path json = temporary.resolve("run.json");
        assertThat(lemmata(0, "check", "--json", json))
                .contains("toy/lock-free  holds", "grep     pass Cell: all 5 lines; without synchronized");
        JsonNode check = new ObjectMapper().readTree(json.toFile()).at("/claims/0/checks/0");
        assertThat(check.get("engine").asText()).isEqualTo("grep");
        assertThat(check.get("exhaustive").asBoolean()).isTrue();
        assertThat(check.get("runs").asInt()).isEqualTo(5);
    }

    @Test
    void isCachedUntilItsSourceOrItsEntryChanges() throws IOException {
        lemmata(0, "check");
        assertThat(lemmata(0, "check")).contains("(cached)");
        assertThat(grep.runs).isEqualTo(1);

        edit("proofs/toy/ledger.yaml", "word: synchronized", "word: volatile");
        assertThat(lemmata(1, "check")).contains("broken", "it has volatile");
        edit("java/toy/Cell.java", "volatile ", "");
        assertThat(lemmata(0, "check")).doesNotContain("(cached)");
    }

    @Test
    void catchesAMutantAndIsShownAfterwards() {
        assertThat(lemmata(0, "mutate")).contains("toy/locked  caught");
        assertThat(lemmata(0, "explain", "toy/lock-free")).contains("(holds)", "all 5 lines", "class Cell");
        Path site = Path.of(lemmata(0, "report", "--run", "none").strip());
        assertThat(site.resolveSibling("about.toy_lock-free.html")).content().contains("grep", "all 5 lines");
    }

    @Test
    void isRefusedByALemmataThatLacksIt() throws IOException {
        Run run = run("check");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("unknown key 'grep'");
    }

    private String lemmata(int exit, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] all = Stream.concat(Stream.of(arguments), Stream.of("--project", project))
                .map(String::valueOf)
                .toArray(String[]::new);
        assertThat(Main.run(List.of(grep), out, err, all)).as(out + "\n" + err).isEqualTo(exit);
        return out.toString();
    }
}
