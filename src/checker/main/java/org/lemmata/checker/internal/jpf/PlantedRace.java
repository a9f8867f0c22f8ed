package org.lemmata.checker.internal.jpf;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A program with a race of the kind that its argument names. An install of JPF is trusted only if it finds each kind. */
public final class PlantedRace extends Thread {
    static final List<String> KINDS = List.of("integer", "reference", "array", "published");
    static final String FOUND = "the planted race";

    private final AtomicInteger integer = new AtomicInteger();
    private final AtomicReference<@Nullable Object> reference = new AtomicReference<>();
    private final AtomicReferenceArray<@Nullable Object> array = new AtomicReferenceArray<>(1);
    private final AtomicReference<@Nullable Box> published = new AtomicReference<>();
    private final String kind;

    private static final class Box {
        volatile boolean filled;
    }

    private PlantedRace(String kind) {
        this.kind = kind;
    }

    public static void main(String[] arguments) {
        PlantedRace race = new PlantedRace(arguments[0]);
        race.start();
        if (race.seesHalfDone()) {
            throw new AssertionError(FOUND);
        }
    }

    /** Two accesses, between which the other thread can look. */
    @Override
    public void run() {
        if (kind.equals("integer")) {
            AtomicInteger cell = integer;
            cell.set(1);
            cell.set(0);
        } else if (kind.equals("reference")) {
            AtomicReference<@Nullable Object> cell = reference;
            cell.set(this);
            cell.set(null);
        } else if (kind.equals("array")) {
            AtomicReferenceArray<@Nullable Object> cells = array;
            cells.set(0, this);
            cells.set(0, null);
        } else {
            Box box = new Box();
            published.compareAndSet(null, box);
            box.filled = true;
        }
    }

    private boolean seesHalfDone() {
        Box box = published.get();
        return integer.get() != 0 || reference.get() != null || array.get(0) != null || (box != null && !box.filled);
    }
}
