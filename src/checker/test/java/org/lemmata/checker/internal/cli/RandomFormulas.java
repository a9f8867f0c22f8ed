package org.lemmata.checker.internal.cli;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes well-defined TLA+ formulas over the variables of {@code TranslationTest}, with most of what the prover translates. */
record RandomFormulas(Random random, List<String> bound) {
    private String any(int depth, List<String> leaves, String... forms) {
        String form = depth <= 0 || random.nextInt(6) == 0
                ? leaves.get(random.nextInt(leaves.size()))
                : forms[random.nextInt(forms.length)];
        String variable = "v" + depth + "_" + bound.size();
        RandomFormulas inner = new RandomFormulas(
                random, Stream.concat(bound.stream(), Stream.of(variable)).toList());
        // A part in capitals is outside the form's own bound variable, and one in lower case inside.
        return Pattern.compile("%[A-Za-z]").matcher(form).replaceAll(part -> {
            RandomFormulas maker = Character.isLowerCase(part.group().charAt(1)) ? inner : this;
            return Matcher.quoteReplacement(
                    switch (part.group().toLowerCase(Locale.ROOT)) {
                        case "%v" -> variable;
                        case "%a" -> "(" + maker.action(depth - 1) + ")";
                        case "%b" -> "(" + maker.truth(depth - 1) + ")";
                        case "%i" -> "(" + maker.integer(depth - 1) + ")";
                        case "%s" -> "(" + maker.set(depth - 1) + ")";
                        case "%q" -> "(" + maker.sequence(depth - 1) + ")";
                        default -> "(" + maker.function(depth - 1) + ")";
                    });
        });
    }

    String truth(int depth) {
        return any(
                depth,
                List.of("b", "r.tag = \"x\"", "o = Null", "r.n < x"),
                "%B /\\ %B",
                "%B \\/ %B",
                "%B => %B",
                "%B <=> %B",
                "~%B",
                "%I = %I",
                "%I < %I",
                "%I >= %I",
                "%I \\in %S",
                "%I \\notin %S",
                "%S = %S",
                "%S \\subseteq %S",
                "%Q = %Q",
                "%Q # <<>>",
                "%F = %F",
                "%F \\in [1..N -> %S]",
                "%Q \\in Seq(%S)",
                "%S \\in SUBSET %S",
                "\\A %v \\in %S : %b",
                "\\E %v \\in %S : %b",
                "<<%I, %I>> \\in %S \\X %S",
                "[r EXCEPT !.n = %I] = [tag |-> \"x\", n |-> %I]",
                "[a |-> %I] \\in [a : %S]",
                "ToString(%I) = ToString(%I)",
                "ToString(%I) = \"-1\"",
                "(IF %B THEN Null ELSE %I) = o");
    }

    /** It gives x a value from 0 to 2, and b one. */
    String action(int depth) {
        String last = any(
                2,
                List.of("x' = 0 /\\ b' = ~b"),
                "x' = %I % 3 /\\ b' = %B",
                "x' = %I % 3 /\\ UNCHANGED b",
                "x' \\in {%I % 3, %I % 3} /\\ b' = (x' < %I)",
                "b' \\in BOOLEAN /\\ x' = (IF b' THEN %I ELSE %I) % 3",
                "x' \\in 0..2 /\\ x' # %I /\\ b' = %B",
                "x' \\in 0..2 /\\ x' = %I % 3 /\\ b' = (x + 1 > N)'",
                "(x' = 1 \\/ x' = %I % 3) /\\ (b' = %B \\/ (x' = 1 /\\ b' = TRUE))");
        return any(
                depth,
                List.of(last),
                "%A \\/ %A",
                "%B /\\ %A",
                "%A /\\ (%B \\/ b')",
                "\\E %v \\in {%I, %I} : %a",
                "\\E %v \\in 1..N : %b /\\ %a",
                "IF %B THEN %A ELSE %A",
                "CASE %B -> %A [] OTHER -> %A",
                "LET %v == %I IN %a");
    }

    private String integer(int depth) {
        return any(
                depth,
                Stream.concat(
                                Stream.of("x", "N", "r.n", "0", "1", "2", "-1"),
                                Stream.concat(bound.stream(), bound.stream()))
                        .toList(),
                "%I + %I",
                "%I - %I",
                "2 * %I",
                "-%I",
                "%I \\div 2",
                "%I % 3",
                "((%I % 3) - 1) % N",
                "IF %B THEN %I ELSE %I",
                "CASE %B -> %I [] %B -> %I [] OTHER -> %I",
                "Len(%Q)",
                "Head(Append(%Q, %I))",
                "%F[1 + (%I % 2)]",
                "LET %v == %I IN %i",
                "Cardinality({%I, %I, %I})",
                "<<%I, %I>>[1 + (%I % 2)]",
                "IF o = Null THEN %I ELSE o");
    }

    private String set(int depth) {
        return any(
                depth,
                List.of("s", "{}", "1..N", "DOMAIN q", "{x}"),
                "{%I, %I}",
                "%I..%I",
                "%S \\cup %S",
                "%S \\cap %S",
                "%S \\ %S",
                "{%v \\in %S : %b}",
                "{%i : %v \\in %S}",
                "DOMAIN %Q",
                "IF %B THEN %S ELSE %S",
                "UNION {%S, %S}",
                "UNION {%s : %v \\in %S}",
                "DOMAIN ((%I :> 0) @@ %F)");
    }

    private String sequence(int depth) {
        return any(
                depth,
                List.of("q", "<<>>", "<<x>>"),
                "<<%I, %I>>",
                "%Q \\o %Q",
                "Append(%Q, %I)",
                "Tail(Append(%Q, %I))",
                "SubSeq(%Q \\o <<0, 1>>, 2, 1 + (%I % 2))",
                "IF %B THEN %Q ELSE %Q",
                "[%v \\in 1..%I |-> %i]");
    }

    /** On 1..N. */
    private String function(int depth) {
        return any(
                depth,
                List.of("f"),
                "[%v \\in 1..N |-> %i]",
                "[%F EXCEPT ![1 + (%I % 2)] = @ + %I]",
                "[%F EXCEPT ![1] = %I, ![N] = @ + 1]",
                "(1 :> %I) @@ %F",
                "IF %B THEN %F ELSE %F");
    }
}
