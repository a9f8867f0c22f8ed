package org.lemmata.checker.internal.base.tla;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lemmata.checker.internal.base.input.Sources;
import org.lemmata.checker.internal.base.process.Workspace;

/** What can be told of a model without running TLC. */
class ModelFormsTest {
    @TempDir
    Path folder;

    private Specification parse(String definitions) throws IOException {
        Files.writeString(folder.resolve("Inner.tla"), """
                ---- MODULE Inner ----
                LOCAL INSTANCE TLC
                CONSTANTS Used, Unused
                VARIABLE v
                Draw == RandomElement({1, 2})
                Step == v' = Used
                Drawn == v' = Draw
                Whole == v = 0 /\\ [][Step]_v
                ====
                """);
        Files.writeString(
                folder.resolve("Timed.tla"), "---- MODULE Timed ----\nEXTENDS TLC\nASSUME JavaTime # 0\n====\n");
        Path file = Files.writeString(folder.resolve("Outer.tla"), """
                ---- MODULE Outer ----
                EXTENDS Naturals, TLC, Randomization
                VARIABLE x
                Init == x = 0
                Pick == RandomElement(1..9)
                Five == 5
                Step == x' = Five
                Base == Init /\\ [][Step]_x
                I == INSTANCE Inner WITH Used <- 1, Unused <- Pick, v <- x
                """ + definitions + "\n====\n");
        try (Workspace workspace = new Workspace()) {
            return Specification.parse(file, List.of(), Toolbox.BUNDLED, new Sources(), workspace);
        }
    }

    private static Config config(String text) {
        return Config.parse(Path.of("Outer.cfg"), text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "N == x' = Pick; ; RandomElement",
                "N == x' \\in RandomSubset(2, 1..9); ; RandomSubset",
                "N == x' = JavaTime; ; JavaTime",
                "N == Step /\\ x \\in Any; ; Any",
                "N == TLCSet(1, x) /\\ x' = TLCGet(1); ; TLCGet",
                "N == Step C == TLCGet(\"level\") < 3; CONSTRAINT C; TLCGet",
                "N == I!Drawn; ; RandomElement",
                "J == INSTANCE Inner WITH Used <- Pick, Unused <- 1, v <- x N == J!Step; ; RandomElement",
                "T == INSTANCE TLC N == x' = T!RandomElement(1..9); ; RandomElement",
                "Of(F(_)) == F(1..9) N == x' = Of(RandomElement); ; RandomElement",
                "Of(F(_)) == F(9) N == x' = Of(LAMBDA k : RandomElement(1..k)); ; RandomElement",
                "N == Step ASSUME Pick > 0; ; RandomElement",
                "N == Step T == INSTANCE Timed; ; JavaTime",
                "N == Step; CONSTANT Five <- Pick; RandomElement",
                "CONSTANT K N == x' = K; CONSTANT K <- Pick; RandomElement",
                "N == I!Drawn; CONSTANT Draw <- [Inner] Pick; RandomElement",
                "N == Step; ; ",
                "N == I!Step; ; ",
                "N == LET spare == Pick IN Step; ; ",
                "N == x' = Pick; CONSTANT Pick <- Five; ",
                "N == x' = Pick; CONSTANT Pick = 3; ",
                "First(S) == 1 N == x' = Pick; CONSTANT RandomElement <- First; ",
                "N == Step /\\ PrintT(JavaTime) /\\ TLCSet(1, TLCGet(1) + 1); ; "
            })
    void randomnessIsFoundWhereTheModelReachesIt(String definitions, String more, String operator) throws IOException {
        Config config = config("INIT Init NEXT N " + (more == null ? "" : more));

        assertThat(Randomness.in(parse(definitions), config, name -> true)
                        .map(cause -> cause.substring(0, cause.indexOf(' ')))
                        .orElse(null))
                .isEqualTo(operator);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "WF_x(Step) /\\ \\A i \\in 1..2 : SF_x(Step); false",
                "[]<>(x = 0) \\/ <>[](x = 5); false",
                "(x = 0 ~> x = 5) /\\ ~[](x = 0); false",
                "(Five = 5 => WF_x(Step)) /\\ IF Five = 5 THEN SF_x(Step) ELSE TRUE; false",
                "[](x = 0); true",
                "~<>(x = 5); true",
                "\\A i \\in 1..2 : [][x' # i]_x; true",
                "\\A i \\in 1..2 : x # i /\\ WF_x(Step); true",
                "Five = 5 => [](x = 0); true"
            })
    void conjunctThatRulesOutStatesIsFound(String conjunct, boolean restricts) throws IOException {
        Specification spec = parse("More == " + conjunct + "\nS == Base /\\ More");

        assertThat(new SpecificationForm(spec, config("SPECIFICATION S"))
                        .restriction()
                        .isPresent())
                .isEqualTo(restricts);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "S == Base; ",
                "S == I!Whole; ",
                "VARIABLE y Both == [a |-> x, b |-> y] S == Init /\\ [][Step]_Both; ",
                "VARIABLE y INSTANCE Sequences S == Init /\\ [][Step]_(<<x>> \\o <<y>>); ",
                "VARIABLE y Of(v) == [][Step]_v S == Init /\\ Of(<<x, y>>); ",
                "VARIABLE y Of(v) == [][Step]_v S == Init /\\ Of(x); y",
                "S == Init /\\ [][Step]_<<x % 2>>; x",
                "S == Init /\\ [][Step]_(x[1]); x",
                "VARIABLE y J == INSTANCE Inner WITH Used <- 1, Unused <- 1, v <- y S == I!Whole; y",
                "VARIABLE y S == Base; y",
                "VARIABLE y S == I!Whole; y"
            })
    void variableMissingFromTheSubscriptIsFound(String definitions, String variable) throws IOException {
        assertThat(new SpecificationForm(parse(definitions), config("SPECIFICATION S"))
                        .freeVariable()
                        .orElse(null))
                .isEqualTo(variable);
    }
}
