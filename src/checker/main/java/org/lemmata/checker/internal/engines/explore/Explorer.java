package org.lemmata.checker.internal.engines.explore;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.process.LargeStack;
import org.lemmata.checker.internal.base.scenario.Call;
import org.lemmata.checker.internal.base.scenario.Scenario;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.explore.graph.CallOrder;
import org.lemmata.checker.internal.engines.explore.graph.MemoryModel;
import org.lemmata.checker.internal.engines.explore.vm.Program;
import org.lemmata.checker.internal.engines.explore.vm.Unsupported;
import org.lemmata.checker.internal.engines.explore.vm.World;

/** Carries out a request. The classes are interpreted, so none of their code can do anything to this JVM. */
public final class Explorer {
    private static final int MOST_UNSEEN = 5;

    private final Request request;
    private final Program program;
    private final Subject subject;
    private final Subject specified;
    private final Findings findings = new Findings();
    private final long deadline;

    private Explorer(Request request, ClassLoader loader, Duration limit) {
        this.request = request;
        program = new Program(loader);
        subject = Subject.read(request.subject(), loader);
        specified = request.specification().isEmpty()
                ? subject
                : Subject.readSpecification(request.specification(), request.subject(), loader);
        deadline = System.nanoTime() + limit.toNanos();
    }

    /** Throws an {@link InputException} if the request is malformed, or does not fit its classes. */
    public static Explored explore(Request request, ClassLoader loader, Duration limit) {
        request.requireSound();
        return LargeStack.call(() -> new Explorer(request, loader, limit).run());
    }

    private Explored run() {
        Iterator<String> scenarios = scenarios().iterator();
        try {
            World world = create(subject);
            Specification specification = new Specification(create(specified));
            while (scenarios.hasNext() && findings.failure == null && !findings.outOfTime) {
                if (!run(scenarios.next(), world, specification)) {
                    findings.failure = null;
                    return result("the replay has diverged: the code does not take the steps that it took then");
                }
            }
        } catch (Unsupported e) {
            return result("it cannot see " + e.getMessage());
        }
        Predicate<String> neverReturns = method -> !findings.returned.contains(method) && findings.misses == 0;
        blame(findings.waits, neverReturns);
        blame(findings.throwers, neverReturns);
        if (findings.outOfTime) {
            return result("the time ran out");
        } else if (findings.executions() == 0 && request.replay().isEmpty()) {
            return result(
                    unseen().isEmpty()
                            ? "no execution came to an end"
                            : "it cannot see " + String.join("; nor ", unseen()));
        }
        return result("");
    }

    private Stream<String> scenarios() {
        for (String text : request.scenarios()) {
            specified.scenario(text);
            if (ScenarioRun.parts(subject.scenario(text)).mapToInt(List::size).sum() > CallOrder.MOST_CALLS) {
                throw new InputException(
                        "A scenario has at most " + CallOrder.MOST_CALLS + " calls in and after its threads");
            }
        }
        return request.operations().isEmpty()
                ? request.scenarios().stream()
                : SmallScenarios.of(subject, request.operations(), request.calls());
    }

    private World create(Subject made) {
        World.Attempt attempt = World.create(program, made.creation());
        if (attempt instanceof World.Returned returned) {
            return returned.next();
        }
        throw new InputException("Cannot make " + made + ": "
                + (attempt instanceof World.Fails fails ? fails.message() : "it waits for ever"));
    }

    private boolean run(String text, World created, Specification fresh) {
        Scenario scenario = subject.scenario(text);
        Scenario ofSpecification = specified.scenario(text);
        findings.scenarios++;
        World world = created;
        Specification specification = fresh;
        for (int i = 0; i < scenario.before().size(); i++) {
            Call call = scenario.before().get(i);
            World.Attempt attempt = world.call(call);
            Optional<Specification.Answer> answer =
                    specification.answer(ofSpecification.before().get(i));
            Specification next = answer.map(Specification.Answer::next).orElse(null);
            if (!(attempt instanceof World.Returned returned)
                    || next == null
                    || !returned.result().equals(answer.orElseThrow().result())) {
                findings.failure = beforeTheThreads(scenario, call, attempt, answer);
                return true;
            }
            findings.note(call, returned.result());
            world = returned.next();
            specification = next;
        }
        long complete = findings.complete;
        long misses = findings.misses;
        boolean followed = new ScenarioRun(request, findings, deadline, world, scenario, specification, ofSpecification)
                .run(program);
        if (request.operations().isEmpty()) {
            blame(findings.waits, method -> findings.complete == complete && findings.misses == misses);
            findings.waits.clear();
        }
        return followed;
    }

    /** A class that is its own specification would otherwise pass by never returning. */
    private void blame(Map<String, Failure> examples, Predicate<String> neverEnds) {
        if (request.specification().isEmpty() && findings.failure == null && !findings.outOfTime) {
            findings.failure = examples.keySet().stream()
                    .filter(neverEnds)
                    .findFirst()
                    .map(examples::get)
                    .orElse(null);
        }
    }

    private static Failure beforeTheThreads(
            Scenario scenario, Call call, World.Attempt attempt, Optional<Specification.Answer> answer) {
        String kind = Failure.DEADLOCK;
        String what = "waits for ever";
        if (attempt instanceof World.Returned returned) {
            kind = Failure.RESULT;
            what = Failure.ending(returned.result()) + ", but in the specification it "
                    + answer.map(known -> Failure.ending(known.result())).orElse("waits");
        } else if (attempt instanceof World.Fails fails) {
            kind = Failure.ASSERTION;
            what = "fails: " + fails.message();
        }
        return new Failure(
                kind, scenario.toString(), "Before the threads start, " + call + " " + what + ".", List.of(), "");
    }

    private List<String> unseen() {
        return Stream.of(
                        findings.missed.values().stream(),
                        program.unseen().stream(),
                        Stream.of("any execution but the one replayed")
                                .filter(any -> !request.replay().isEmpty()))
                .flatMap(causes -> causes)
                .limit(MOST_UNSEEN)
                .toList();
    }

    private Explored result(String reason) {
        Outcome outcome =
                findings.failure != null ? Outcome.FAIL : reason.isEmpty() ? Outcome.PASS : Outcome.INCONCLUSIVE;
        return new Explored(
                outcome,
                outcome == Outcome.PASS && unseen().isEmpty(),
                findings.executions(),
                findings.scenarios,
                request.memory().toString(),
                bounds(outcome == Outcome.PASS),
                findings.robust,
                unseen(),
                List.copyOf(findings.intendedRaces),
                outcome == Outcome.INCONCLUSIVE ? reason : "",
                Optional.ofNullable(findings.failure));
    }

    private String bounds(boolean passed) {
        List<String> parts = new ArrayList<>();
        if (!request.subject().strip().equals(Subject.className(request.subject()))) {
            parts.add(subject.toString());
        }
        if (request.scenarios().size() == 1) {
            parts.add(subject.scenario(request.scenarios().get(0)).toString());
        } else {
            parts.add(Text.count(findings.scenarios, "scenario")
                    + (request.operations().isEmpty()
                            ? ""
                            : " of " + request.operations() + " with up to " + request.calls() + " calls"));
        }
        if (!request.specification().isEmpty()) {
            parts.add("against " + specified);
        }
        parts.add("under " + request.memory().description);
        if (passed && request.memory() == MemoryModel.JAVA) {
            parts.add(findings.robust ? "each is sequentially consistent" : "some are not sequentially consistent");
        }
        if (request.staleRefusals()) {
            parts.add("a refusal may be stale");
        }
        if (!findings.intendedRaces.isEmpty()) {
            parts.add("intended races on " + String.join(", ", findings.intendedRaces));
        }
        if (passed && findings.waiting > 0) {
            parts.add("in " + findings.waiting + " a call waits for ever, as the specification does");
        }
        if (passed && !findings.exceptions.isEmpty()) {
            parts.add("calls throw " + String.join(", ", findings.exceptions) + ", as the specification does");
        }
        parts.addAll(program.assumptions());
        return String.join("; ", parts);
    }
}
