package org.lemmata.harnesses.queue;

import java.util.List;
import org.lemmata.checker.lincheck.LincheckPlan;
import org.lemmata.structures.internal.Backoff;

/** Lincheck's checks of the queues. Each scenario ends by draining the queue. */
public final class LincheckPlans {
    private static final int INTERLEAVINGS = 150;
    private static final List<String> RING = List.of("offer(1) offer(2) offer(3) offer(4) / poll() poll() poll()");
    private static final List<String> BATCHES = List.of(
            "offer(1) offer(2) offer(3) offer(4) offer(5) offer(6) offer(7) / poll() poll() poll() poll()",
            "offer(1) flush() offer(2) offer(3) flush() offer(4) / poll() poll() poll() poll()");
    private static final List<String> MANY =
            List.of("offer(1) poll() / offer(2) poll()", "offer(1) offer(2) / poll() poll() / offer(3)");
    private static final String DRAIN = " : poll() poll() flush() poll() poll() poll()";

    private LincheckPlans() {}

    static LincheckPlan lamport() {
        return plan(Clients.Lamport.class, SequentialQueue.class, RING, false);
    }

    static LincheckPlan fastForward() {
        return plan(Clients.FastForward.class, SequentialQueue.class, RING, false);
    }

    static LincheckPlan halves() {
        return plan(Clients.Halves.class, SequentialQueue.InHalves.class, BATCHES, false);
    }

    static LincheckPlan ring() {
        return plan(Clients.Ring.class, SequentialQueue.InBatches.class, BATCHES, false);
    }

    static LincheckPlan michaelScott() {
        return plan(Clients.MichaelScott.class, SequentialQueue.Unbounded.class, MANY, false);
    }

    static LincheckPlan tsigasZhang() {
        return plan(Clients.TsigasZhang.class, SequentialQueue.class, MANY, false);
    }

    static LincheckPlan oneSpin() {
        return plan(Clients.OneSpin.class, SequentialQueue.Unbounded.class, MANY, true);
    }

    static LincheckPlan twoSpin() {
        return plan(Clients.TwoSpin.class, SequentialQueue.Unbounded.class, MANY, true);
    }

    static LincheckPlan oneBakery() {
        return plan(Clients.OneBakery.class, SequentialQueue.Unbounded.class, MANY, true);
    }

    static LincheckPlan twoBakery() {
        return plan(Clients.TwoBakery.class, SequentialQueue.Unbounded.class, MANY, true);
    }

    private static LincheckPlan plan(Class<?> clients, Class<?> specification, List<String> scenarios, boolean blocks) {
        return LincheckPlan.of(
                        clients,
                        specification,
                        scenarios.stream().map(threads -> threads + DRAIN).toArray(String[]::new))
                .withInterleavings(INTERLEAVINGS)
                .withOptions(options -> options.checkObstructionFreedom(!blocks))
                .ignoring(Backoff.class);
    }
}
