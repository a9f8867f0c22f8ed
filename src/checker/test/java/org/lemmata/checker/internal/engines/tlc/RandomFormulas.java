package org.lemmata.checker.internal.engines.tlc;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Writes a module of random expressions and actions. In a template, {@code $I} is an integer, {@code $B} a Boolean, and so
 * on; {@code #} is a new name, which stands for an integer from a {@code ~>} to the end of the template.
 */
final class RandomFormulas {
    private static final String PRELUDE = """
            EXTENDS Integers, Sequences, FiniteSets, TLC
            CONSTANTS Null, M, K
            VARIABLES x, s, q, f, r
            Init == /\\ x \\in {0, 2} /\\ s \\in {{}, {1, 3}} /\\ q \\in {<<>>, <<2, 1>>}
                    /\\ f \\in {[i \\in 0..2 |-> IF i = j THEN x ELSE i] : j \\in 0..2} /\\ r \\in {[a |-> 1, b |-> x], Null}
            Next == UNCHANGED <<x, s, q, f, r>>
            Large(a, b) == IF a > 1 THEN Cardinality({c \\in 0..a : c # x}) + a ELSE b + Cardinality({c \\in s : c > a})
            Twice(op(_), a) == op(op(a))
            Moved(a) == a' # a
            Set(a, b) == a' = b
            RECURSIVE Sum(_)
            Sum(set) == IF set = {} THEN x ELSE LET c == CHOOSE c \\in set : TRUE IN c + Sum(set \\ {c})
            ---- MODULE Inner ----
            CONSTANT k
            VARIABLE y
            Deep(a) == Cardinality({c \\in {k, y, a} : c # 0}) + k
            Both == Deep(1) + Deep(y)
            Put(a) == y' = a + k
            ====
            One == INSTANCE Inner WITH k <- 1, y <- x
            Two == INSTANCE Inner WITH k <- K, y <- Len(q)
            \\* A remembered result depends on what was read before it, and under ENABLED.
            Value9001 == LET k == f[1] + 0 IN k >= 0 /\\ \\A i \\in 0..1 : k + i + i + i + i + i + i + i < 9
            Value9002 == ENABLED (f' = f /\\ f'[2] = 2)
            """;

    /** The first of each kind, up to the one that starts with a space, have no parts. */
    private static final Map<Character, String> TEMPLATES = Map.of(
            'I', """
            0; 1; 2; 3; -1; x; x'; K; r.a; f[0]; f[1]; f'[2]; One!Both; Two!Both;  $I + $I; $I - $I; $I * $I; $I \\div $I; $I % $I; $I ^ 2; -$I;
            Cardinality($S); Len($Q); Head($Q); $Q[$I]; $F[$I]; $R.a; $R["b"]; IF $B THEN $I ELSE $I; Large($I, $I); Sum($S);
            CASE $B -> $I [] $B -> $I; CASE $B -> $I [] OTHER -> $I; CHOOSE # \\in $S : ~> $B; LET # == $I IN ~> $I + $I;
            LET g#(#) == ~> $I IN g#(1) + g#(2); Twice(LAMBDA # : ~> $I, 1); One!Deep($I); Two!Deep($I); ($I)'; 2147483647 + $I;
            LET g#[# \\in Nat] == ~> IF # = 0 THEN $I ELSE g#[# - 1] + $I IN g#[2]; Len(ToString($A))""",
            'B', """
            TRUE; FALSE; r = Null; x = 0; Moved(x);  $I = $I; $I # $I; $I < $I; $I <= $I; $I > $I; $I >= $I; $I \\in $S; $I \\notin $S;
            $S = $S; $S \\subseteq $S; $Q = $Q; $F = $F; $R = $R; $A = $A; $B /\\ $B; $B \\/ $B; $B => $B; $B <=> $B; ~$B;
            \\A # \\in $S : ~> $B; \\E # \\in $S : ~> $B; \\E <<#, h#>> \\in $S \\X $S : ~> h# = $I; \\A #, h# \\in $S : ~> h# < $I;
            $A \\in $T; $A \\in $T; $S \\subseteq $T; $Q \\in Seq($T); $F \\in [$S -> $T]; $R \\in [a : $T, b : $T]; $S \\in SUBSET $T;
            \\A # \\in 0..2 : ~> $B \\/ f[#] + $I < $I; \\E # \\in {0, 1} : ~> $B /\\ f[#] * $I = $I;
            UNCHANGED $I; Moved($I); [$B]_x; <<$B>>_<<s, q>>; ENABLED $N; IsFiniteSet($S)""",
            'S', """
            {}; s; s'; {1, 2}; 0..2;  {$I}; {$I, $I}; $I..$I; $S \\cup $S; $S \\cap $S; $S \\ $S; $S \\cap $T; $S \\ $T; DOMAIN $Q; DOMAIN $F;
            {# \\in $S : ~> $B}; {~> $I : # \\in {1, 2}}; UNION {$S, $S}; CHOOSE h# \\in SUBSET $S : $I \\in h#; UNION (SUBSET $S)""",
            'T', """
            Nat; Int; STRING; BOOLEAN; {Null}; M; {"b", "a"};  $S; $T \\cup $T; $T \\ $S; SUBSET $S; $S \\X $S; [$S -> $S]; [a : $S]; Seq($S);
            {# \\in Nat : ~> $B}; {$A, $A}; UNION {$T}""",
            'Q', """
            <<>>; q; q'; <<1, 2>>;  <<$I>>; <<$I, $I>>; Append($Q, $I); Tail($Q); $Q \\o $Q; SubSeq($Q, $I, $I); [$Q EXCEPT ![$I] = @ + $I];
            [# \\in 1..2 |-> ~> $I]; [# \\in 1..2 |-> ~> $I + f[#] * $I + $I]; SelectSeq(<<1, 2, 3>>, LAMBDA # : ~> $B)""",
            'F', """
            f; f';  [# \\in $S |-> ~> $I]; $I :> $I; $F @@ $F; [$F EXCEPT ![$I] = $I, ![$I] = @ * 2]; $Q; CHOOSE h# \\in [$S -> {1, 0}] : TRUE""",
            'R', """
            r; r'; [a |-> 1, b |-> 2];  [b |-> $I, a |-> $I]; [$R EXCEPT !.a = @ + $I]; ("a" :> $I) @@ $R; CHOOSE h# \\in {$R, $R} : TRUE;
            [[c |-> $R] EXCEPT !.c = [@ EXCEPT !.a = @ + 1]].c""",
            'A', """
            Null; "a"; "b"; 1;  $I; $B; $S; $Q; $F; $R; <<$A, $A>>; {$A}; "a" \\o "b"; CHOOSE h# \\in M : TRUE; CHOOSE h# \\in {$A, $A} : TRUE""",
            'N', """
            x' = 1; UNCHANGED x; x' \\in {0, 2};  x' = $I; x' \\in $S; Set(x, $I); One!Put($I); $N \\/ $N; $B /\\ $N; $N /\\ $B; $N /\\ $N;
            \\E # \\in $S : ~> $N; $N /\\ \\A # \\in $S : ~> $N; \\A # \\in {1, 2} : ~> $N; IF $B THEN $N ELSE $N; CASE $B -> $N [] OTHER -> $N; ($B => $N) /\\ $N;
            LET # == $I IN ~> $N /\\ $B; LET # == x' + 1 IN x' \\in {0, 1} /\\ ~> $B; LET g# == $N IN g#; [$N]_x; <<$N>>_x""",
            'G', """
            UNCHANGED f; f' = f; f' = [f EXCEPT ![0] = 2];  f' = [f EXCEPT ![$I] = $I]; f' = [f EXCEPT ![0] = @ + 1, ![1] = $I]; f' = $F;
            $G /\\ $G; $G \\/ $G; $G /\\ f'[1] > $I; $G /\\ f'[2] = 2; $G /\\ f' /= $F; $G /\\ ENABLED ($G /\\ f'[2] /= 0);
            $G /\\ \\E # \\in 0..2 : ~> f'[#] + $I < 2 * $I + #; \\E # \\in 0..2 : ~> $G; LET # == f[2] IN ~> \\E h# \\in 0..1 : $G /\\ # > h#""");

    private static final Pattern HOLE = Pattern.compile("\\$([A-Z])|~>|(?<!\\$. )#");

    private final Random random;
    private int names;

    RandomFormulas(long seed) {
        random = new Random(seed);
    }

    /** Each of {@code Value1}, ... is an expression about a step, and each of {@code Action1}, ... an action. */
    String module(String name, int values, int actions) {
        return "---- MODULE " + name + " ----\n" + PRELUDE
                + IntStream.rangeClosed(1, values)
                        .mapToObj(
                                i -> "Value" + i + " == " + of("IIBBBSQFRA".charAt(i % 10), 3, List.of(), true) + "\n")
                        .collect(joining())
                + IntStream.rangeClosed(1, actions)
                        .mapToObj(i -> "Action" + i + " == "
                                + (i % 3 == 0 ? "LET low == f[1] IN \\E k \\in 0..2 : k >= low /\\ " : "")
                                + of('N', 2 + i % 2, List.of(), false) + " /\\ s' = " + of('S', 1, List.of(), false)
                                + " /\\ " + of('G', 3, List.of(), false) + " /\\ UNCHANGED <<q, r>>\n")
                        .collect(joining())
                + "====\n";
    }

    /** @param primes whether an expression may have them. The parser refuses a prime within a prime */
    private String of(char kind, int depth, List<String> bound, boolean primes) {
        if (kind == 'I' && !bound.isEmpty() && random.nextInt(depth + 2) == 0) {
            return bound.get(random.nextInt(bound.size()));
        }
        String[] halves = TEMPLATES.get(kind).split(";  ", 2);
        List<String> choices = List.of(halves[depth == 0 ? 0 : 1].split(";\\s", -1)).stream()
                .filter(template -> primes || isAction(kind) || !isAboutAStep(template))
                .toList();
        String template = choices.get(random.nextInt(choices.size()));
        boolean primesAll = !isAction(kind) && isAboutAStep(template) && !template.startsWith("[");
        String name = "v" + ++names;
        List<String> inScope = new ArrayList<>(primesAll ? List.of() : bound);
        return "("
                + HOLE.matcher(template).replaceAll(hole -> {
                    if (hole.group().equals("~>")) {
                        inScope.add(name);
                        return "";
                    }
                    return hole.group(1) == null
                            ? name
                            : Matcher.quoteReplacement(of(
                                    hole.group(1).charAt(0),
                                    random.nextInt(depth),
                                    List.copyOf(inScope),
                                    primes && !primesAll));
                })
                + ")";
    }

    /** An action of the first kind assigns x, and one of the second f. */
    private static boolean isAction(char kind) {
        return kind == 'N' || kind == 'G';
    }

    private static boolean isAboutAStep(String template) {
        return template.matches(".*('|Moved|UNCHANGED|ENABLED|_).*");
    }
}
