package org.lemmata.checker.internal.tlc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.process.Outcome;

/**
 * What one run of TLC showed.
 *
 * @param violated what failed, if TLC says: an operator, or {@link #DEADLOCK}, {@link #ASSERTION} or {@link #ASSUMPTION}
 * @param detail why the outcome is not a pass
 * @param states how many distinct states were found
 */
public record TlcResult(
        Outcome outcome,
        Optional<String> violated,
        String detail,
        long states,
        double seconds,
        String bounds,
        Optional<Trace> trace,
        List<String> warnings) {

    public static final String DEADLOCK = "Deadlock";
    public static final String ASSERTION = "Assert";
    public static final String ASSUMPTION = "ASSUME";

    public boolean blames(String operator) {
        return violated.equals(Optional.of(operator));
    }

    public TlcResult withWarnings(List<String> more) {
        List<String> all = Stream.concat(more.stream(), warnings.stream()).toList();
        return new TlcResult(outcome, violated, detail, states, seconds, bounds, trace, all);
    }

    TlcResult inconclusive(String reason) {
        return new TlcResult(Outcome.INCONCLUSIVE, Optional.empty(), reason, states, seconds, bounds, trace, warnings);
    }
}
