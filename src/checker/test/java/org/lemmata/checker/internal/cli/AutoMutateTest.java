package org.lemmata.checker.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code mutate --auto}. */
class AutoMutateTest extends OnProject {
    private static final String SPEC = "specs/lock/Tickets.tla";
    private static final String BARGES = "Wait: always: ticket[p] = called";
    private static final String STARTS_AT_ONE = "Init: plus-one: 0 in [p \\in Procs |-> 0]";

    AutoMutateTest() {
        super("tickets");
    }

    @Test
    void itScoresTheClaimsAndShowsEachSurvivorWithItsLine() throws IOException {
        Run run = run("mutate", "--auto");

        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains("survived  " + SPEC + ":12  " + STARTS_AT_ONE, "; score ");
        assertThat(names(run, "kills"))
                .contains(BARGES)
                .hasSize(run.json().get("caught").asInt());
        assertThat(Stream.of("kills", "survivors", "timeouts", "errors").flatMap(list -> names(run, list).stream()))
                .hasSize(run.json().get("generated").asInt())
                .doesNotHaveDuplicates()
                .noneMatch(name -> name.matches("(Excludes|Types|FewTickets):.*"));

        Files.writeString(project.resolve("proofs/lock/harmless.yaml"), """
                format: 1
                harmless:
                  - {file: Tickets.tla, because: <Nobody> reads it., mutants: ['%s', '%s', 'Gone: always: x']}
                """.formatted(STARTS_AT_ONE, BARGES));
        Run again = run("mutate", "--auto");

        assertThat(names(again, "harmless")).containsExactly(STARTS_AT_ONE);
        assertThat(again.err())
                .contains("not harmless: " + BARGES, "no mutant is called Gone: always: x")
                .doesNotContain("[1/");
        assertThat(lines()).content().contains("&lt;Nobody&gt; reads it.", "\"about.lock_excludes.html\">excludes</a>");

        edit("proofs/lock/ledger.yaml", "id: excludes", "id: renamed");
        assertThat(lines()).content().contains("have changed since");
        assertThat(run("mutate", "--auto").json().at("/kills/0/claims/0").asText())
                .isEqualTo("lock/renamed");

        edit(SPEC, "next = 0 /\\ called = 0", "next = 1 /\\ called = 1");
        assertThat(lines()).content().contains("have changed since").doesNotContain("<table");
        assertThat(run("mutate", "--auto", "--budget", 0).json().get("caught").asInt())
                .isZero();
    }

    @Test
    void shardsDivideTheMutantsAndABudgetLeavesThemUntried() throws IOException {
        Run whole = run("mutate", "--auto", "--budget", 0);
        int first = run("mutate", "--auto", "--budget", 0, "--shard", "1/2")
                .json()
                .get("generated")
                .asInt();
        int second = run("mutate", "--auto", "--budget", 0, "--shard", "2/2")
                .json()
                .get("generated")
                .asInt();

        assertThat(whole.exit()).isEqualTo(3);
        assertThat(List.of(first, second)).doesNotContain(0);
        assertThat(first + second).isEqualTo(whole.json().get("untried").asInt());
    }

    @Test
    void aTimeOutOrAnErrorIsNoCatch() throws IOException {
        addSmallSystem();

        Run run = run("mutate", "--auto", "small");
        assertThat(names(run, "errors")).as(run.err()).containsExactly("Ones: plus-one: 1 in 1..one");
        assertThat(run.json().get("caught").asInt()).isZero();

        edit("models/small/One.cfg", "CONSTRAINT Few", "");
        assertThat(run("check", "small").exit()).isZero();
        run = run("mutate", "--auto", "small", "--time-limit", 2);
        assertThat(names(run, "timeouts")).as(run.err()).contains("Next: always: n < Limit");
        assertThat(run.json().get("caught").asInt()).isZero();
    }

    @Test
    void whatOnlyTheModelItselfNoticesIsNeitherCaughtNorASurvivor() throws IOException {
        addSmallSystem();
        edit("models/small/One.cfg", "INVARIANT Claim", "INVARIANT Claim Bounded");
        edit("specs/small/Small.tla", "Few ==", "Bounded == n <= Limit\nFew ==");

        assertThat(names(run("mutate", "--auto", "small"), "errors")).contains("Next: always: n < Limit");
    }

    private void addSmallSystem() throws IOException {
        Files.writeString(
                Files.createDirectories(project.resolve("specs/small")).resolve("Small.tla"), """
                ---- MODULE Small ----
                EXTENDS Integers
                CONSTANTS Limit, one
                VARIABLE n
                Ones == [i \\in 1..one |-> one]
                Init == n = one
                Next == n < Limit /\\ n' = n + Ones[one]
                Claim == n > 0
                Few == n < 9
                ====
                """);
        Files.writeString(
                Files.createDirectories(project.resolve("models/small")).resolve("One.cfg"),
                "INIT Init NEXT Next INVARIANT Claim CONSTRAINT Few CHECK_DEADLOCK FALSE CONSTANTS Limit = 2 one = 1");
        Files.writeString(
                Files.createDirectories(project.resolve("proofs/small")).resolve("ledger.yaml"), """
                format: 1
                models: {One: {module: Small}}
                claims: {id: claim, title: t, cite: c, statement: s, proof: p, operator: Claim, models: One}
                """);
    }

    @Test
    void itRefusesChecksThatFailAsTheyAre() throws IOException {
        edit(SPEC, "ticket[p] = called /\\ UNCHANGED", "UNCHANGED");

        Run run = run("mutate", "--auto");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("Mutants show nothing while tlc lock/Two Excludes does not pass");
    }

    @Test
    void itsOptionsAndNamesAreChecked() throws IOException {
        assertThat(run("mutate", "--budget", 5).err()).contains("--budget is only for --auto");
        assertThat(run("mutate", "--auto", "lock/excludes").err()).contains("With --auto, name a system");
        assertThat(run("mutate", "--auto", "--budget", -1).err()).contains("cannot be negative");
    }

    private Path lines() {
        return Path.of(report("--run", "none").out().strip()).resolveSibling("lines.lock.html");
    }

    private static List<String> names(Run run, String list) {
        return run.json()
                .get(list)
                .valueStream()
                .map(each -> each.get("name"))
                .map(JsonNode::asText)
                .toList();
    }
}
