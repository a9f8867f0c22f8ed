package org.lemmata.checker.internal.engines.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.engines.explore.graph.MemoryModel;
import org.lemmata.checker.internal.engines.explore.graph.Replay;

/**
 * What to explore, as the user wrote it.
 *
 * @param subject a class, with any arguments of its constructor, or a static method that makes the object
 * @param specification the same, or empty if the subject is its own
 * @param operations from which to make all small scenarios, or empty
 * @param calls the most calls in one of those
 * @param races the variables on which a race is intended, or {@link #ALL_RACES}
 * @param robust whether an execution that is not sequentially consistent is a failure
 * @param staleRefusals whether each call that returns false or null is judged without the others that do
 * @param replay the word of one execution to run again, or empty
 */
public record Request(
        String subject,
        String specification,
        List<String> scenarios,
        String operations,
        int calls,
        MemoryModel memory,
        List<String> races,
        boolean robust,
        boolean staleRefusals,
        String replay) {
    public static final String ALL_RACES = "all";
    public static final int USUAL_CALLS = 4;
    private static final int MOST_CALLS = 8;

    /** Refuses what is wrong whatever the classes are. */
    public void requireSound() {
        classNames();
        if (scenarios.isEmpty() == operations.isEmpty()) {
            throw new InputException("Give either a scenario, or the operations (ops) to make scenarios from");
        } else if (calls < 2 || calls > MOST_CALLS) {
            throw new InputException("The number of calls must be from 2 to " + MOST_CALLS + ", not " + calls);
        } else if (calls != USUAL_CALLS && operations.isEmpty()) {
            throw new InputException("The number of calls is for scenarios that are made from operations (ops)");
        } else if (!replay.isEmpty() && scenarios.size() != 1) {
            throw new InputException("A replay needs the one scenario that failed");
        } else if (!replay.isEmpty() && !Replay.WORD.matcher(replay).matches()) {
            throw new InputException(
                    "A replay needs the word that a failure prints, such as 1x12.2x4-9f3a, not " + replay);
        } else if (robust && memory == MemoryModel.SC) {
            throw new InputException("Under sequential consistency all code is robust, so that check could not fail");
        }
    }

    /** Whether a race on a variable is listed, with or without its package and outer classes. */
    boolean intends(String variable) {
        return races.stream()
                .anyMatch(race ->
                        race.equals(ALL_RACES) || ("." + race).replace('$', '.').endsWith("." + variable));
    }

    /** Whether it names only classes of the JDK. */
    public boolean namesOnlyTheJdk() {
        return classNames().stream().allMatch(name -> name.startsWith("java."));
    }

    private List<String> classNames() {
        return (specification.isEmpty() ? Stream.of(subject) : Stream.of(subject, specification))
                .map(Subject::className)
                .toList();
    }

    /** The same as arguments of the command, for one scenario. */
    List<String> arguments(String scenario) {
        List<String> words = new ArrayList<>(List.of(subject, "--scenario", scenario));
        if (!specification.isEmpty()) {
            words.addAll(List.of("--spec", specification));
        }
        if (memory != MemoryModel.JAVA) {
            words.addAll(List.of("--memory", memory.toString()));
        }
        races.forEach(race ->
                words.addAll(race.equals(ALL_RACES) ? List.of("--allow-races") : List.of("--allow-race", race)));
        if (robust) {
            words.add("--robust");
        }
        if (staleRefusals) {
            words.add("--stale-refusals");
        }
        return words;
    }
}
