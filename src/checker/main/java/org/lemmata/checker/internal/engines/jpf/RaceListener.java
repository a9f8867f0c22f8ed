package org.lemmata.checker.internal.engines.jpf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.engines.jpf.Instructions.Meaning;

/**
 * Finds the plain accesses that race: those to one cell in the latest transitions of two threads, of which one writes,
 * with no monitor in common. The search is then made again with a switch before each. To find too many only costs time.
 */
final class RaceListener implements Listener {
    /** Once a search has to be made again, it goes on until so many transitions have shown no more races. */
    private static final int PATIENCE = 500;

    /** Stands for the object of a static field. */
    private static final int NO_OBJECT = -1;

    /** The part that stands for all of an object. */
    private static final Object WHOLE = new Object();

    private final Instructions instructions;
    private final Set<String> racing;
    private final Reflection.Call peekIndex;
    private final Reflection.Call peekArray;
    private final Reflection.Call peekHolder;

    /** For each state on the path, what each thread touched in its latest transition. */
    private final Deque<Map<Integer, Map<Cell, Set<Touch>>>> path = new ArrayDeque<>(List.of(Map.of()));

    private final Set<Meaning> reported = new HashSet<>();

    private Map<Cell, Set<Touch>> current = new HashMap<>();
    private boolean joined;
    private boolean started;
    private boolean found;
    private int quiet;

    private record Cell(int object, Object part) {}

    /** @param initialises whether it fills an array in a static initialiser, which other threads wait for */
    private record Touch(Meaning by, boolean writes, boolean initialises, List<Integer> monitors) {
        boolean racesWith(Touch other) {
            return (writes || other.writes) && monitors.stream().noneMatch(other.monitors::contains);
        }
    }

    RaceListener(Reflection jpf, Instructions instructions, Set<String> racing) {
        this.instructions = instructions;
        this.racing = racing;
        Class<?> thread = jpf.type("vm.ThreadInfo");
        peekIndex = jpf.method("vm.bytecode.ArrayElementInstruction", "peekIndex", thread);
        peekArray = jpf.method("vm.bytecode.ArrayElementInstruction", "peekArrayElementInfo", thread);
        peekHolder = jpf.method("vm.bytecode.FieldInstruction", "peekElementInfo", thread);
    }

    /** Whether this search has added to the places that race. */
    boolean found() {
        return found;
    }

    @Override
    public void executeInstruction(Mirror thread, Mirror instruction) {
        Meaning meaning = instructions.of(instruction);
        switch (meaning.kind()) {
            case FIELD, STATIC, ELEMENT -> {
                if (!thread.is("isInstructionSkipped")) {
                    touch(thread, meaning, cell(thread, instruction, meaning), !instruction.is("isRead"));
                }
            }
            case COPY -> {
                if (!thread.is("isInstructionSkipped")) {
                    copy(thread, meaning);
                }
            }
            case BULK, REFLECTED -> {
                if (!thread.is("isInstructionSkipped")) {
                    touchWhole(thread, meaning, instruction.get("getMethodInfo"));
                }
            }
            case VOLATILE, ATOMIC, OTHER -> {}
        }
    }

    private Cell cell(Mirror thread, Mirror instruction, Meaning meaning) {
        if (meaning.kind() == Instructions.Kind.STATIC) {
            return new Cell(NO_OBJECT, instruction.get("getFieldInfo").text("getFullName"));
        }
        boolean element = meaning.kind() == Instructions.Kind.ELEMENT;
        Object holder = (element ? peekArray : peekHolder).on(instruction.target(), thread.target());
        return new Cell(
                holder == null ? 0 : new Mirror(holder).number("getObjectRef"),
                element ? peekIndex.get(instruction.target(), thread.target()) : instruction.text("getFieldName"));
    }

    /** A native method's arguments start with JPF's environment and the class. */
    private void copy(Mirror thread, Meaning meaning) {
        List<Integer> given = thread.get("getTopFrame").all("getArguments").stream()
                .skip(2)
                .map(argument -> (Integer) argument.target())
                .toList();
        for (int i = 0; i < Math.min(given.get(4), Short.MAX_VALUE); i++) {
            touch(thread, meaning, new Cell(given.get(0), given.get(1) + i), false);
            touch(thread, meaning, new Cell(given.get(2), given.get(3) + i), true);
        }
    }

    /** The objects that a native method reaches: a clone's original, a reflected field's holder, or its arrays. */
    private void touchWhole(Mirror thread, Meaning meaning, Mirror method) {
        Object[] given = (Object[]) requireNonNull(thread.get("getTopFrame").call("getArguments"));
        String name = method.text("getName");
        if (meaning.kind() == Instructions.Kind.REFLECTED) {
            int holder = (Integer) given[2];
            touch(thread, meaning, new Cell(holder == 0 ? NO_OBJECT : holder, WHOLE), name.startsWith("set"));
        } else if (name.equals("clone")) {
            touch(thread, meaning, new Cell((Integer) given[1], WHOLE), false);
        } else {
            List<Mirror> types = method.all("getArgumentTypeNames");
            for (int i = 0; i < types.size(); i++) {
                if (types.get(i).target().toString().endsWith("[]")) {
                    touch(thread, meaning, new Cell((Integer) given[2 + i], WHOLE), name.startsWith("get"));
                }
            }
        }
    }

    private void touch(Mirror thread, Meaning meaning, Cell cell, boolean writes) {
        List<Integer> monitors = thread.call("getLockedObjectReferences") instanceof int[] held && held.length > 0
                ? IntStream.of(held).boxed().toList()
                : List.of();
        boolean initialises = writes
                && meaning.kind() == Instructions.Kind.ELEMENT
                && thread.get("getTopFrame")
                        .chain("getPrevious")
                        .anyMatch(frame -> frame.get("getMethodInfo").is("isClinit"));
        current.computeIfAbsent(cell, key -> new HashSet<>()).add(new Touch(meaning, writes, initialises, monitors));
    }

    @Override
    public void methodEntered(Mirror thread, Mirror method) {
        // Thread.join asks this.
        joined |= method.text("getName").equals("isAlive");
    }

    @Override
    public void threadStarted() {
        started = true;
    }

    @Override
    public void stateAdvanced(Mirror search) {
        Mirror vm = search.get("getVM");
        Map<Integer, Map<Cell, Set<Touch>>> latest = new HashMap<>(path.element());
        if (joined) {
            latest.keySet()
                    .retainAll(vm.all("getLiveThreads").stream()
                            .filter(thread -> thread.is("isAlive"))
                            .map(thread -> thread.number("getId"))
                            .toList());
        }
        int thread = vm.get("getCurrentThread").number("getId");
        latest.remove(thread);
        compare(latest);
        // What came before a start is no race with the new thread.
        latest.put(thread, started ? Map.of() : current);
        path.push(latest);
        current = new HashMap<>();
        joined = false;
        started = false;
        if (found && ++quiet > PATIENCE) {
            search.call("terminate");
        }
    }

    @Override
    public void stateBacktracked() {
        path.pop();
    }

    private void compare(Map<Integer, Map<Cell, Set<Touch>>> others) {
        for (Map<Cell, Set<Touch>> other : others.values()) {
            current.forEach((cell, touches) -> {
                for (Touch theirs : overlapping(other, cell)) {
                    touches.stream().filter(theirs::racesWith).forEach(ours -> {
                        add(ours.by(), theirs);
                        add(theirs.by(), ours);
                    });
                }
            });
        }
    }

    private static List<Touch> overlapping(Map<Cell, Set<Touch>> touched, Cell cell) {
        Stream<Cell> cells = cell.part().equals(WHOLE)
                ? touched.keySet().stream().filter(other -> other.object() == cell.object())
                : Stream.of(cell, new Cell(cell.object(), WHOLE));
        return cells.flatMap(each -> touched.getOrDefault(each, Set.of()).stream())
                .toList();
    }

    private void add(Meaning access, Touch rival) {
        boolean atOnce = access.kind() == Instructions.Kind.COPY || access.kind() == Instructions.Kind.BULK;
        if (atOnce && !rival.initialises() && reported.add(access)) {
            Remark.GAP.print(access.place().replaceAll("^java.lang.|\\(.*", "")
                    + " races with another thread, and JPF runs it all at once");
        }
        if (racing.add(access.place())) {
            found = true;
            quiet = 0;
        }
    }
}
