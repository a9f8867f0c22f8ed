package org.lemmata.prover.internal.smt;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.microsoft.z3.Context;
import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One instance of Z3. It is driven by text, and limited by its own count of steps, so that the same questions always get the
 * same answers.
 */
public final class Solver implements AutoCloseable {
    public enum Answer {
        POSSIBLE,
        IMPOSSIBLE,
        UNKNOWN
    }

    /** Z3 keeps its options for the whole process. So each check sets its own, and only one solver works at a time. */
    private static final Object Z3 = new Object();

    private final boolean thorough;
    private final Context context = new Context();
    private final SmtText text = new SmtText();

    /** The formulas that can be switched on, by the names of their switches. */
    private final Map<String, Term> switches = new HashMap<>();

    private final Deque<Set<Term>> scopes = new ArrayDeque<>(List.of(new HashSet<>()));

    /** @param thorough whether it also tries the instances of a quantifier that no term suggests, which takes much longer */
    public Solver(boolean thorough) {
        this.thorough = thorough;
        say("(set-option :produce-unsat-cores true)");
    }

    public void push() {
        scopes.push(new HashSet<>());
        say("(push)");
        text.push();
    }

    public void pop() {
        scopes.pop();
        say("(pop)");
        text.pop();
    }

    /** Holds until the next {@link #pop}. */
    public void assume(Term formula) {
        say("(assert " + text.of(formula) + ")");
    }

    /** Makes formulas ready to be given to {@link #check}, until the next {@link #pop}. */
    public void prepare(Collection<Term> formulas) {
        StringBuilder commands = new StringBuilder();
        for (Term formula : formulas) {
            if (scopes.stream().noneMatch(scope -> scope.contains(formula))) {
                scopes.element().add(formula);
                switches.put(switchOf(formula), formula);
                commands.append("(declare-const ").append(switchOf(formula)).append(" Bool)");
                commands.append("(assert (=> ")
                        .append(switchOf(formula))
                        .append(' ')
                        .append(text.of(formula))
                        .append("))");
            }
        }
        say(commands.toString());
    }

    /** Whether what has been assumed can hold together with these. */
    public Answer check(Collection<Term> formulas, int mostSteps) {
        prepare(formulas);
        String answer =
                say("(set-option :smt.mbqi " + thorough + ")(set-option :rlimit " + mostSteps + ")(check-sat-assuming ("
                        + formulas.stream().map(Solver::switchOf).collect(joining(" ")) + "))(set-option :rlimit 0)");
        return switch (answer) {
            case "sat" -> Answer.POSSIBLE;
            case "unsat" -> Answer.IMPOSSIBLE;
            case "unknown" -> Answer.UNKNOWN;
            default -> throw new IllegalStateException("Z3 answered " + answer);
        };
    }

    /** After an impossible check: those of its formulas that were used. */
    public Set<Term> used() {
        return Pattern.compile("s\\d+")
                .matcher(say("(get-unsat-core)"))
                .results()
                .map(name -> requireNonNull(switches.get(name.group())))
                .collect(Collectors.toSet());
    }

    /** After a possible check: a term's value in the example that was found, with 1 for true. */
    public long valueOf(Term term) {
        String value = say("(eval " + text.of(term) + " :completion true)");
        return value.equals("true") ? 1 : value.equals("false") ? 0 : Long.parseLong(value.replaceAll("[() ]", ""));
    }

    private static String switchOf(Term formula) {
        return "s" + formula.id;
    }

    private String say(String commands) {
        try {
            String answer;
            synchronized (Z3) {
                answer = Native.evalSmtlib2String(context.nCtx(), text.declarations() + commands)
                        .strip();
            }
            if (answer.contains("(error")) {
                throw new IllegalStateException("Z3 answered " + answer);
            }
            return answer;
        } catch (Z3Exception e) {
            throw new IllegalStateException("Z3 failed: " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        context.close();
    }
}
