package org.lemmata.checker.internal.base.tla;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Why a trace is a counterexample. No verdict depends on it. It is saved with its result, as JSON, with each value in TLA+.
 *
 * @param departures for a mutant that could be compared with the unedited specification, the steps which that cannot take
 */
public record Diagnosis(Optional<Fault> fault, Optional<List<Departure>> departures) {
    public static final Diagnosis NONE = new Diagnosis(Optional.empty(), Optional.empty());

    /**
     * The smallest part of a formula that is false, and so makes the whole false.
     *
     * @param within the definitions that lead to it, from the one that was checked
     * @param comment the one above the last of those, or empty
     * @param place its module's file and its line
     * @param premises the conditions, all true, under which it had to hold
     * @param step the number of the state in which it is false, or for an action of the state that it leads to
     * @param forEver whether it had to become true at last, and is false from that step on
     * @param values of its names and operands, by their text
     * @param marks what it reads: each a variable, or a variable and one of its keys
     */
    public record Fault(
            List<String> within,
            String comment,
            String place,
            String text,
            List<String> premises,
            int step,
            boolean forEver,
            Map<String, String> values,
            List<List<String>> marks) {

        public Fault at(int other) {
            return new Fault(within, comment, place, text, premises, other, forEver, values, marks);
        }
    }

    /**
     * A step that only the mutant can take.
     *
     * @param instead if the same process has a step without the edits, the variables that it would leave otherwise
     */
    public record Departure(int step, Optional<Map<String, String>> instead) {}
}
