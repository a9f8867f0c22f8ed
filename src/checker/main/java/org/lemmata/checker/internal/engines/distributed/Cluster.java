package org.lemmata.checker.internal.engines.distributed;

import java.io.IOException;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Config.Section;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Traps;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.tlc.RemoteSearch;
import org.lemmata.checker.internal.engines.tlc.TlcOutput;
import org.lemmata.checker.internal.engines.tlc.TlcOutput.Message;
import org.lemmata.checker.internal.engines.tlc.TlcProcess;
import org.lemmata.checker.internal.engines.tlc.TlcReading;
import org.lemmata.checker.internal.engines.tlc.TlcResult;
import tlc2.output.EC;

/** The workers that come to one address. They search one model at a time. */
public final class Cluster implements RemoteSearch {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Address address;
    private final Map<String, Set<String>> modelsByPlace = new TreeMap<>();
    private boolean deserted;

    private Cluster(Address address) {
        this.address = address;
    }

    /** Refuses an address that cannot be listened at, before anything runs. */
    public static Cluster at(Address address, Consumer<String> progress) {
        try (ServerSocket trial = new ServerSocket(address.port(), 0, address.host())) {
            progress.accept("Start workers with 'lemmata worker " + address + "'");
        } catch (IOException e) {
            throw new InputException("Cannot listen at " + address + ": " + e.getMessage());
        }
        if (!address.host().isLoopbackAddress()) {
            progress.accept("warning: TLC's protocol has no authentication: whoever can reach this machine at "
                    + address.host().getHostAddress() + " can read the models, forge results, and perhaps run code");
        }
        return new Cluster(address);
    }

    /** Which models were searched where, a line for each place. */
    public synchronized List<String> account() {
        return modelsByPlace.isEmpty()
                ? List.of("No model needed a search, so the workers were not used")
                : modelsByPlace.entrySet().stream()
                        .map(place -> place.getKey() + ": " + String.join(", ", place.getValue()))
                        .toList();
    }

    @Override
    public synchronized Optional<TlcResult> check(
            String model,
            Workspace workspace,
            Specification spec,
            Config config,
            Limits limits,
            Consumer<String> progress) {
        if (new Traps(spec, config).usesRegisters()) {
            return decline(model, "distributed TLC has no TLCGet or TLCSet", progress);
        }
        if (config.has(Section.ACTION_CONSTRAINT)
                || (config.has(Section.CONSTRAINT) && (config.has(Section.VIEW) || config.has(Section.SYMMETRY)))) {
            return decline(model, "a worker would skip a state that it first met beyond a constraint", progress);
        }
        TlcReading reading = serve(workspace, spec, config, limits, progress);
        TlcOutput output = reading.output();
        Optional<Message> declined = output.last(TlcServerMain.DECLINED);
        if (declined.isPresent()) {
            return decline(model, declined.get().text(), progress);
        }
        if (!output.has(EC.TLC_DISTRIBUTED_SERVER_RUNNING) && !reading.exit().timedOut()) {
            return decline(model, "TLC's server stopped before its search", progress);
        }
        note("Given to the workers", model);
        return Optional.of(judge(reading));
    }

    private TlcReading serve(
            Workspace workspace, Specification spec, Config config, Limits limits, Consumer<String> progress) {
        List<String> arguments = new ArrayList<>(List.of(spec.name()));
        if (config.names(Section.CHECK_DEADLOCK).contains("FALSE")) {
            arguments.add("-deadlock");
        }
        AtomicInteger threads = new AtomicInteger();
        long giveUp = System.nanoTime() + (deserted ? 0 : PATIENCE.toNanos());
        TlcReading reading = new TlcProcess(workspace, spec, Map.of(), arguments)
                .run(
                        TlcServerMain.class,
                        List.of(address.toString(), spec.toolbox().digest()),
                        config,
                        limits,
                        message -> {
                            if (message.code() == TlcServerMain.JOINED) {
                                progress.accept("worker threads: " + threads.incrementAndGet());
                            } else if (threads.get() > 0) {
                                TlcReading.progress(message).ifPresent(progress);
                            } else if (message.code() == EC.TLC_PROGRESS_STATS) {
                                progress.accept("waiting for a worker at " + address);
                                return System.nanoTime() - giveUp < 0;
                            }
                            return true;
                        });
        deserted = threads.get() == 0 && (deserted || reading.output().has(EC.TLC_DISTRIBUTED_SERVER_RUNNING));
        return reading;
    }

    /** Beyond all that a local pass needs, our own workers must have expanded each state, once. */
    private TlcResult judge(TlcReading reading) {
        TlcResult result = reading.result();
        TlcOutput output = reading.output();
        if (result.outcome() == Outcome.FAIL) {
            return result;
        }
        if (!output.has(TlcServerMain.JOINED)) {
            return result.inconclusive("no worker came; start one with 'lemmata worker " + address + "'");
        }
        if (output.has(TlcServerMain.ABANDONED)) {
            return result.inconclusive(
                    output.last(TlcServerMain.ABANDONED).orElseThrow().text());
        }
        String expanded = output.last(TlcServerMain.EXPANDED).map(Message::text).orElse("none");
        return result.outcome() == Outcome.PASS && !expanded.equals(String.valueOf(result.states()))
                ? result.inconclusive(
                        "Lemmata's workers expanded " + expanded + " of the " + result.states() + " states")
                : result;
    }

    private Optional<TlcResult> decline(String model, String reason, Consumer<String> progress) {
        progress.accept("staying local: " + reason);
        note("Searched locally, as " + reason, model);
        return Optional.empty();
    }

    private void note(String place, String model) {
        modelsByPlace.computeIfAbsent(place, key -> new TreeSet<>()).add(model);
    }
}
