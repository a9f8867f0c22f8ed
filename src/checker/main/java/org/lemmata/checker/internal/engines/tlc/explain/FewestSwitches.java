package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlc2.tool.Action;
import tlc2.tool.ITool;
import tlc2.tool.TLCState;

/**
 * Among the traces as short as those that TLC found, finds the ones with the fewest switches between processes. It tries
 * all with no switch, then all with one, and so on. Whatever it gives was made step by step by TLC's next-state relation.
 */
final class FewestSwitches {
    private final ITool tool;
    private final List<Goal> open;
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

    private record Node(
            TLCState state, @Nullable Node parent, @Nullable Action action, int process, int depth) {}

    /** @param allowance how many states it may expand, after which the known traces stand */
    FewestSwitches(ITool tool, List<Goal> goals, long allowance) {
        this.tool = tool;
        this.open = new ArrayList<>(goals);
        this.allowance = allowance;
    }

    /** By name, for those goals for which there is a trace with fewer switches than the known one. */
    Map<String, Behaviour> search() {
        List<Node> starts = List.of();
        for (int switches = 0; allowance > 0 && stillBeatable(switches); switches++) {
            starts = explore(
                    switches > 0
                            ? starts
                            : States.list(tool.getInitStates()).stream()
                                    .map(state -> new Node(state, null, null, States.NOBODY, 1))
                                    .toList());
        }
        return better;
    }

    private boolean stillBeatable(int switches) {
        open.removeIf(goal -> switchesIn(goal.known().states()) <= switches);
        return !open.isEmpty();
    }

    /** Goes on from these nodes without a switch, depth by depth. Returns the nodes that one more switch leads to. */
    private List<Node> explore(List<Node> starts) {
        Map<Integer, List<Node>> waiting = new HashMap<>();
        starts.forEach(node -> at(waiting, node.depth()).add(node));
        Map<Visit, Integer> visited = new HashMap<>();
        List<Node> switched = new ArrayList<>();
        for (int depth = 1; depth <= deepest() && allowance > 0; depth++) {
            for (Node node : at(waiting, depth)) {
                test(node);
                if (depth < deepest() && isNew(node, visited) && allowance-- > 0) {
                    for (Node next : successors(node)) {
                        (isSwitch(node.process(), next.process()) ? switched : at(waiting, depth + 1)).add(next);
                    }
                }
            }
            waiting.remove(depth);
        }
        visited.forEach((visit, depth) -> earlier.merge(visit.fingerprint(), depth, Math::min));
        return switched;
    }

    private static List<Node> at(Map<Integer, List<Node>> byDepth, int depth) {
        return byDepth.computeIfAbsent(depth, unused -> new ArrayList<>());
    }

    private int deepest() {
        int deepest = 0;
        for (Goal goal : open) {
            deepest = Math.max(deepest, goal.depth());
        }
        return deepest;
    }

    private void test(Node node) {
        open.removeIf(goal -> {
            if (goal.depth() != node.depth() || !goal.isMet().test(pathTo(node))) {
                return false;
            }
            better.put(goal.name(), pathTo(node));
            return true;
        });
    }

    /** Whether it is within the model's constraints, and has not been reached as soon with as few switches. */
    private boolean isNew(Node node, Map<Visit, Integer> visited) {
        if (!tool.isInModel(node.state())
                || (node.parent() != null && !tool.isInActions(node.parent().state(), node.state()))) {
            return false;
        }
        long fingerprint = node.state().fingerPrint();
        return earlier.getOrDefault(fingerprint, Integer.MAX_VALUE) > node.depth()
                && visited.putIfAbsent(new Visit(fingerprint, node.process()), node.depth()) == null;
    }

    private List<Node> successors(Node node) {
        List<Node> successors = new ArrayList<>();
        for (Action action : tool.getActions()) {
            for (TLCState state : Attempt.of(() -> States.list(tool.getNextStates(action, node.state())))
                    .orElse(List.of())) {
                if (tool.isGoodState(state)) {
                    int mover = States.mover(node.state(), state);
                    successors.add(new Node(
                            state, node, action, mover == States.NOBODY ? node.process() : mover, node.depth() + 1));
                }
            }
        }
        return successors;
    }

    private static Behaviour pathTo(Node last) {
        List<TLCState> states = new ArrayList<>();
        List<String> actions = new ArrayList<>();
        for (Node node = last; node != null; node = node.parent()) {
            states.add(node.state());
            actions.add(node.action() == null ? Behaviour.INITIAL : name(node.action()));
        }
        Collections.reverse(states);
        Collections.reverse(actions);
        return new Behaviour(states, actions, OptionalInt.empty());
    }

    private static String name(Action action) {
        return action.getOpDef() == null ? "Action" : action.getName().toString();
    }

    private static int switchesIn(List<TLCState> states) {
        int switches = 0;
        int process = States.NOBODY;
        for (int i = 1; i < states.size(); i++) {
            int mover = States.mover(states.get(i - 1), states.get(i));
            switches += isSwitch(process, mover) ? 1 : 0;
            process = mover == States.NOBODY ? process : mover;
        }
        return switches;
    }

    private static boolean isSwitch(int from, int to) {
        return from != to && from != States.NOBODY && to != States.NOBODY;
    }
}
