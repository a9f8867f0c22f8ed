package org.lemmata.checker.internal.engines.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Fence;
import org.lemmata.checker.internal.engines.explore.SmallProgram.GetAndAdd;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Instruction;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Location;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Mode;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Read;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Value;
import org.lemmata.checker.internal.engines.explore.SmallProgram.Write;

/**
 * A program without branches, and the one outcome that is asked about. Both are written in one line, such as
 * {@code Wx=1 Ry=0 / Wy=1 Rx=0}, where slashes separate the threads, and:
 *
 * <ul>
 *   <li>{@code Wx=1} writes 1 to x;
 *   <li>{@code Ry=0} reads y, and sees 0;
 *   <li>{@code Uy=1} adds one to y atomically, and sees 1;
 *   <li>{@code F} is a full fence;
 *   <li>a suffix such as {@code :acquire} gives an access a mode other than that of the style;
 *   <li>{@code | 1 2 0} at the end asks also that x, y and z end with these values.
 * </ul>
 *
 * @param results the outcome, or all of it but the final values
 */
record Litmus(SmallProgram program, List<String> results) {
    private static final Pattern ACCESS = Pattern.compile("([WRU])([xyz])=(\\d+)(?::(\\w+))?");

    static Litmus parse(String line, LitmusStyle style) {
        List<String> parts = List.of(line.split(" \\| ", -1));
        List<List<Instruction>> threads = new ArrayList<>();
        List<String> results = new ArrayList<>();
        int registers = 0;
        for (String thread : parts.get(0).split(" / ", -1)) {
            List<Instruction> code = new ArrayList<>();
            List<Integer> seen = new ArrayList<>();
            for (String word : thread.split(" ", -1)) {
                if (!code.isEmpty()) {
                    style.fences().forEach(mode -> code.add(new Fence(mode)));
                }
                code.add(word.equals("F") ? new Fence(Mode.VOLATILE) : access(word, style, registers++, seen));
            }
            threads.add(code);
            results.add(SmallProgram.encode(seen));
        }
        if (parts.size() > 1) {
            results.add(SmallProgram.encode(
                    Stream.of(parts.get(1).split(" ", -1)).map(Integer::valueOf).toList()));
        }
        return new Litmus(new SmallProgram(threads), results);
    }

    boolean isAmong(Set<List<String>> outcomes) {
        return outcomes.stream()
                .anyMatch(outcome -> outcome.subList(0, results.size()).equals(results));
    }

    /** If the access reads, the value that it is to see is added to {@code seen}. */
    private static Instruction access(String word, LitmusStyle style, int register, List<Integer> seen) {
        Matcher access = ACCESS.matcher(word);
        if (!access.matches()) {
            throw new IllegalArgumentException("not an access: " + word);
        }
        Location location = Location.valueOf(access.group(2).toUpperCase(Locale.ROOT));
        int value = Integer.parseInt(access.group(3));
        if (access.group(1).equals("W")) {
            return new Write(location, mode(access, style.write), Value.of(value));
        }
        seen.add(value);
        return access.group(1).equals("R")
                ? new Read(register, location, mode(access, style.read))
                : new GetAndAdd(register, location, mode(access, Mode.VOLATILE), 1);
    }

    private static Mode mode(Matcher access, Mode usual) {
        return access.group(4) == null ? usual : Mode.valueOf(access.group(4).toUpperCase(Locale.ROOT));
    }
}
