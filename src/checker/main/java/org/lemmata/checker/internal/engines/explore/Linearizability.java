package org.lemmata.checker.internal.engines.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.scenario.Call;
import org.lemmata.checker.internal.engines.explore.graph.CallOrder;
import org.lemmata.checker.internal.engines.explore.graph.Client;

/**
 * Judges the results of a scenario's executions. Under every order that a client could impose on the calls, the
 * specification must give those results when the calls take turns in some way that keeps to that order. A call that has not
 * ended must wait there too.
 */
final class Linearizability {
    private final Specification start;
    private final List<Call> calls;
    private final CallOrder given;
    private final boolean staleRefusals;
    private final BooleanSupplier isOutOfTime;

    /** For each kind of execution, the least orders that its limits allow and the specification cannot explain. */
    private final Map<Kind, List<CallOrder>> unexplained = new HashMap<>();

    private record Kind(List<@Nullable String> results, long unfinished, Client.Limits limits) {}

    /** @param isOutOfTime once it has said so, violations may be missed */
    Linearizability(
            Specification start,
            List<Call> calls,
            CallOrder given,
            boolean staleRefusals,
            BooleanSupplier isOutOfTime) {
        this.isOutOfTime = isOutOfTime;
        this.start = start;
        this.calls = calls;
        this.given = given;
        this.staleRefusals = staleRefusals;
    }

    /** An order that the client can impose, and under which the results are wrong. */
    Optional<CallOrder> violation(Client client) {
        Kind kind = new Kind(client.results(), client.unfinished(), client.limits());
        return unexplained.computeIfAbsent(kind, this::unexplained).stream()
                .filter(client::canImpose)
                .findFirst();
    }

    private List<CallOrder> unexplained(Kind kind) {
        long ended = 0;
        List<Long> refusals = new ArrayList<>(List.of(0L));
        for (int call = 0; call < calls.size(); call++) {
            String result = kind.results.get(call);
            if (staleRefusals && ("false".equals(result) || "null".equals(result))) {
                refusals.add(1L << call);
            } else if (result != null) {
                ended |= 1L << call;
            }
        }
        List<CallOrder> found = new ArrayList<>();
        for (long refusal : refusals) {
            collect(kind, ended | refusal, given, new long[calls.size()], found);
        }
        return found.stream()
                .filter(order -> found.stream().noneMatch(other -> order.contains(other) && !other.contains(order)))
                .toList();
    }

    /**
     * An order that defeats the turns found here must reverse some pair of them. Each pair is tried.
     *
     * @param tried for each call, those that earlier branches have put before it
     */
    private void collect(Kind kind, long judged, CallOrder order, long[] tried, List<CallOrder> found) {
        List<Integer> turns = new ArrayList<>();
        if (!explain(kind, start, judged, order, turns)) {
            found.add(order);
            return;
        }
        long[] triedHere = tried.clone();
        for (int gap = 1; gap < turns.size() && !isOutOfTime.getAsBoolean(); gap++) {
            for (int i = 0; i + gap < turns.size(); i++) {
                int earlier = turns.get(i);
                int later = turns.get(i + gap);
                if (!order.has(earlier, later)) {
                    CallOrder reversed = order.with(later, earlier);
                    if (isNew(reversed, triedHere) && kind.limits.allow(reversed)) {
                        collect(kind, judged, reversed, triedHere, found);
                    }
                    triedHere[earlier] |= 1L << later;
                }
            }
        }
    }

    private static boolean isNew(CallOrder order, long[] tried) {
        return IntStream.range(0, tried.length).allMatch(call -> (order.before(call) & tried[call]) == 0);
    }

    /** Appends turns for the calls that are left, if there are any that give their results. */
    private boolean explain(Kind kind, Specification state, long left, CallOrder order, List<Integer> turns) {
        if (left == 0) {
            return IntStream.range(0, calls.size())
                    .filter(call -> (kind.unfinished >> call & 1) != 0)
                    .allMatch(call -> state.answer(calls.get(call)).isEmpty());
        }
        for (int call = 0; call < calls.size(); call++) {
            Specification.Answer answer = (left >> call & 1) != 0 && (order.before(call) & left) == 0
                    ? state.answer(calls.get(call)).orElse(null)
                    : null;
            if (answer != null && answer.next() != null && answer.result().equals(kind.results.get(call))) {
                turns.add(call);
                if (explain(kind, answer.next(), left & ~(1L << call), order, turns)) {
                    return true;
                }
                turns.remove(turns.size() - 1);
            }
        }
        return false;
    }

    /** What the specification gives if the calls take these turns. */
    String expected(List<Integer> turns) {
        List<String> answers = new ArrayList<>();
        Specification state = start;
        for (int i = 0; i < turns.size() && state != null; i++) {
            Optional<Specification.Answer> answer = state.answer(calls.get(turns.get(i)));
            answers.add(calls.get(turns.get(i)) + " "
                    + answer.map(known -> Failure.ending(known.result())).orElse("waits"));
            state = answer.map(Specification.Answer::next).orElse(null);
        }
        return String.join(", ", answers);
    }
}
