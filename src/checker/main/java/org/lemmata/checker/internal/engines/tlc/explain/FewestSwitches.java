package org.lemmata.checker.internal.engines.tlc.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlc2.tool.TLCState;

/**
 * Among the traces as short as those that a search found, finds the ones with the fewest switches between processes. It tries
 * all with no switch, then all with one, and so on. TLC has taken each step of whatever it gives.
 */
final class FewestSwitches<S> {
    private final StateSpace<S> space;
    private final List<Goal> open;
    private final Map<String, BiPredicate<@Nullable S, S>> endings = new HashMap<>();
    private final Map<String, Behaviour> better = new HashMap<>();
    private long allowance;

    /** For each fingerprint, the least depth at which it was expanded with fewer switches than are now being tried. */
    private final Map<Long, Integer> earlier = new HashMap<>();

    /** @param known a shortest trace, which {@code isMet} is true of */
    record Goal(String name, Behaviour known, Predicate<Behaviour> isMet) {
        int depth() {
            return known.states().size();
        }
    }

    private record Visit(long fingerprint, int process) {}

    private record Node<S>(S state, @Nullable Node<S> parent, int process, int depth) {
        @Nullable
        S before() {
            return parent == null ? null : parent.state;
        }
    }

    /** @param allowance how many states it may expand, after which the known traces stand */
    FewestSwitches(StateSpace<S> space, List<Goal> goals, long allowance) {
        this.space = space;
        goals.forEach(
                goal -> endings.put(goal.name(), space.endingLike(goal.known().states())));
        this.open = new ArrayList<>(goals);
        this.allowance = allowance;
    }

    /** By name, for those goals for which there is a trace with fewer switches than the known one. */
    Map<String, Behaviour> search() {
        List<Node<S>> starts = List.of();
        for (int switches = 0; allowance > 0 && stillBeatable(switches); switches++) {
            starts = explore(
                    switches > 0
                            ? starts
                            : space.initial().stream()
                                    .map(state -> new Node<>(state, null, StateSpace.NOBODY, 1))
                                    .toList());
        }
        return better;
    }

    private boolean stillBeatable(int switches) {
        open.removeIf(goal -> switchesIn(goal.known().states()) <= switches);
        return !open.isEmpty();
    }

    /** Goes on from these nodes without a switch, depth by depth. Returns the nodes that one more switch leads to. */
    private List<Node<S>> explore(List<Node<S>> starts) {
        Map<Integer, List<Node<S>>> waiting = new HashMap<>();
        starts.forEach(node -> at(waiting, node.depth()).add(node));
        Map<Visit, Integer> visited = new HashMap<>();
        List<Node<S>> switched = new ArrayList<>();
        for (int depth = 1; depth <= deepest() && allowance > 0; depth++) {
            for (Node<S> node : at(waiting, depth)) {
                test(node);
                if (depth < deepest() && isNew(node, visited) && allowance-- > 0) {
                    for (Node<S> next : successors(node)) {
                        (isSwitch(node.process(), next.process()) ? switched : at(waiting, depth + 1)).add(next);
                    }
                }
            }
            waiting.remove(depth);
        }
        visited.forEach((visit, depth) -> earlier.merge(visit.fingerprint(), depth, Math::min));
        return switched;
    }

    private List<Node<S>> at(Map<Integer, List<Node<S>>> byDepth, int depth) {
        return byDepth.computeIfAbsent(depth, unused -> new ArrayList<>());
    }

    private int deepest() {
        int deepest = 0;
        for (Goal goal : open) {
            deepest = Math.max(deepest, goal.depth());
        }
        return deepest;
    }

    private void test(Node<S> node) {
        open.removeIf(goal -> {
            if (goal.depth() != node.depth()
                    || !requireNonNull(endings.get(goal.name())).test(node.before(), node.state())) {
                return false;
            }
            Optional<Behaviour> met =
                    space.inTlc(pathTo(node)).map(Behaviour::of).filter(goal.isMet());
            met.ifPresent(behaviour -> better.put(goal.name(), behaviour));
            return met.isPresent();
        });
    }

    /** Whether it is within the model's constraints, and has not been reached as soon with as few switches. */
    private boolean isNew(Node<S> node, Map<Visit, Integer> visited) {
        if (!space.allows(node.before(), node.state())) {
            return false;
        }
        long fingerprint = space.fingerprint(node.state());
        return earlier.getOrDefault(fingerprint, Integer.MAX_VALUE) > node.depth()
                && visited.putIfAbsent(new Visit(fingerprint, node.process()), node.depth()) == null;
    }

    private List<Node<S>> successors(Node<S> node) {
        List<Node<S>> successors = new ArrayList<>();
        for (S state : space.successors(node.state())) {
            int mover = space.mover(node.state(), state);
            successors.add(
                    new Node<>(state, node, mover == StateSpace.NOBODY ? node.process() : mover, node.depth() + 1));
        }
        return successors;
    }

    private List<S> pathTo(Node<S> last) {
        List<S> states = new ArrayList<>();
        for (Node<S> node = last; node != null; node = node.parent()) {
            states.add(node.state());
        }
        Collections.reverse(states);
        return states;
    }

    private static int switchesIn(List<TLCState> states) {
        int switches = 0;
        int process = StateSpace.NOBODY;
        for (int i = 1; i < states.size(); i++) {
            int mover = States.mover(states.get(i - 1), states.get(i));
            switches += isSwitch(process, mover) ? 1 : 0;
            process = mover == StateSpace.NOBODY ? process : mover;
        }
        return switches;
    }

    private static boolean isSwitch(int from, int to) {
        return from != to && from != StateSpace.NOBODY && to != StateSpace.NOBODY;
    }
}
