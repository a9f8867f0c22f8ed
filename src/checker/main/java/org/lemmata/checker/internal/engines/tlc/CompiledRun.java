package org.lemmata.checker.internal.engines.tlc;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.tlc.TlcOutput.Message;

/**
 * What a run of {@link CompiledSearch} showed.
 *
 * @param result empty if the model is for TLC to search
 * @param digest of all its states, if it passed
 * @param handover why there is no result
 * @param isSuspect whether that may be a fault of the model's, and not a limit of the search's
 */
record CompiledRun(Optional<TlcResult> result, String digest, String handover, boolean isSuspect) {
    static final CompiledRun OF_OWN_JARS = handedOver("the project has its own TLC, or modules in a jar");
    static final CompiledRun UNCONFIRMED = suspect("TLC did not confirm what the compiled search found");

    CompiledRun map(UnaryOperator<TlcResult> change) {
        return new CompiledRun(result.map(change), digest, handover, isSuspect);
    }

    private static CompiledRun handedOver(String reason) {
        return new CompiledRun(Optional.empty(), "", reason, false);
    }

    private static CompiledRun suspect(String reason) {
        return new CompiledRun(Optional.empty(), "", reason, true);
    }

    /** A pass needs the last word of a JVM that ended well, and nothing from TLC's loading of the model but silence. */
    static CompiledRun of(TlcReading run) {
        List<String> lines = run.output().last(CompiledSearch.ENDED).stream()
                .flatMap(message -> message.text().lines())
                .toList();
        if (lines.size() < 3) {
            return run.exit().timedOut()
                    ? decided(
                            run,
                            Outcome.INCONCLUSIVE,
                            run.states(),
                            "the compiled search " + run.exit().explanation(),
                            Optional.empty())
                    : handedOver("the compiled search " + run.exit().explanation());
        }
        long states = Long.parseLong(lines.get(1));
        String rest = String.join("\n", lines.subList(2, lines.size()));
        if (lines.get(0).equals(CompiledSearch.HANDOVER)) {
            return handedOver(rest);
        }
        if (lines.get(0).equals(CompiledSearch.ERROR)) {
            return suspect(rest);
        }
        if (run.output().all().anyMatch(CompiledRun::isComplaint)
                || !run.dropped().isEmpty()) {
            return handedOver("TLC has something to say of the model");
        }
        if (lines.get(0).equals(CompiledSearch.FALSE_VIEW)) {
            return decided(run, Outcome.INCONCLUSIVE, states, rest, Optional.empty());
        }
        if (lines.get(0).equals(CompiledSearch.COMPLETE)
                && states > 0
                && run.exit().code() == 0) {
            return new CompiledRun(
                    decided(run, Outcome.PASS, states, "", Optional.empty()).result(), rest, "", false);
        }
        return run.config().checked().stream()
                .filter(run.explained()::containsKey)
                .findFirst()
                .or(() -> Optional.of(TlcResult.DEADLOCK).filter(run.explained()::containsKey))
                .map(violated -> decided(
                        run,
                        Outcome.FAIL,
                        states,
                        violated.equals(TlcResult.DEADLOCK) ? "the model deadlocks" : violated + " is violated",
                        Optional.of(violated)))
                .orElse(UNCONFIRMED);
    }

    private static boolean isComplaint(Message message) {
        return message.isError() || message.isWarning();
    }

    private static CompiledRun decided(
            TlcReading run, Outcome outcome, long states, String detail, Optional<String> violated) {
        Optional<Trace> trace = violated.map(run.explained()::get);
        return new CompiledRun(
                Optional.of(new TlcResult(
                        outcome,
                        violated,
                        detail,
                        states,
                        run.seconds(),
                        run.config().bounds(),
                        trace,
                        List.of())),
                "",
                "",
                false);
    }
}
