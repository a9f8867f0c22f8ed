package org.lemmata.checker.internal.engines.lockstep;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The moves of the current path, to say how it came to a mismatch. */
final class Trail {
    private static final int MOVES_SHOWN = 25;

    private final Processes processes;
    private final List<Move> moves = new ArrayList<>();
    private int start;

    /**
     * A step of the specification or, if it has a probe, a move of a process that the specification blocks.
     *
     * @param steps what the Java has done in it so far, after any call
     */
    record Move(
            int process,
            int from,
            int to,
            boolean isCall,
            @Nullable Probe probe,
            List<Step> steps) {

        Step.@Nullable Kind last() {
            return steps.isEmpty() ? null : steps.get(steps.size() - 1).kind();
        }

        String inJava() {
            List<String> parts = new ArrayList<>(isCall ? List.of("the call") : List.of());
            steps.forEach(step -> parts.add(step.toString()));
            return (probe == null ? "" : "blocked: ") + String.join(", ", parts);
        }
    }

    Trail(Processes processes) {
        this.processes = processes;
    }

    void startAt(int initial) {
        start = initial;
        moves.clear();
    }

    Route route() {
        List<Integer> states = Stream.concat(
                        Stream.of(start),
                        moves.stream().filter(move -> move.probe() == null).map(Move::to))
                .toList();
        Optional<Move> blocked = moves.stream()
                .skip(Math.max(0, moves.size() - 1))
                .filter(move -> move.probe() != null)
                .findFirst();
        return new Route(states, blocked.map(move -> new Route.Detour(states.size() - 1, move.process())));
    }

    void add(Move move) {
        moves.add(move);
    }

    String explain(Mismatch mismatch) {
        if (moves.isEmpty()) {
            return "In the initial state, " + mismatch.getMessage();
        }
        Move last = moves.get(moves.size() - 1);
        return "After step " + label(last) + " of process " + processes.name(last.process()) + " (" + last.inJava()
                + "), "
                + mismatch.getMessage()
                + (last.probe() == null ? "" : last.probe().remark()) + "\n"
                + IntStream.range(Math.max(0, moves.size() - MOVES_SHOWN), moves.size())
                        .mapToObj(i -> String.format(
                                "%4d  %-7s  %-16s  %s",
                                i + 1,
                                processes.name(moves.get(i).process()),
                                label(moves.get(i)),
                                moves.get(i).inJava()))
                        .collect(joining(
                                "\n",
                                String.format("%4s  %-7s  %-16s  %s\n", "#", "process", "step", "in the Java"),
                                ""));
    }

    private String label(Move move) {
        return processes.label(move.from(), move.process());
    }
}
