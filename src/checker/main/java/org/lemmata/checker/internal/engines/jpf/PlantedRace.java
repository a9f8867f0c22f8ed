package org.lemmata.checker.internal.engines.jpf;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A program with a race of the kind that its argument names. An install of JPF is trusted only if it finds each kind,
 * for which it must also run {@code assert}. */
public final class PlantedRace extends Thread {
    static final List<String> KINDS = List.of("integer", "long", "reference", "array", "published", "plain");
    static final String FOUND = "the planted race";

    private final AtomicInteger integer = new AtomicInteger();
    private final AtomicLong wide = new AtomicLong(0);
    private final Cell reference = new Cell();
    private final AtomicReferenceArray<@Nullable Object> array = new AtomicReferenceArray<>(1);
    private final AtomicReference<@Nullable Box> published = new AtomicReference<>();
    private final String kind;

    /** Calls on it name this class, and not the atomic one. */
    private static final class Cell extends AtomicReference<@Nullable Object> {}

    private static final class Box {
        volatile boolean filled;
        boolean named;
    }

    private PlantedRace(String kind) {
        this.kind = kind;
    }

    public static void main(String[] arguments) {
        PlantedRace race = new PlantedRace(arguments[0]);
        race.start();
        assert !race.seesHalfDone() : FOUND;
    }

    /** Two accesses, between which the other thread can look. */
    @Override
    public void run() {
        if (kind.equals("integer")) {
            AtomicInteger cell = integer;
            cell.set(1);
            cell.set(0);
        } else if (kind.equals("long")) {
            AtomicLong cell = wide;
            cell.incrementAndGet();
            cell.compareAndSet(1, 0);
        } else if (kind.equals("reference")) {
            Cell cell = reference;
            cell.set(this);
            cell.set(null);
        } else if (kind.equals("array")) {
            AtomicReferenceArray<@Nullable Object> cells = array;
            cells.set(0, this);
            cells.set(0, null);
        } else if (kind.equals("plain")) {
            Box box = new Box();
            box.filled = true;
            published.compareAndSet(null, box);
            box.named = true;
        } else {
            Box box = new Box();
            box.named = true;
            published.compareAndSet(null, box);
            box.filled = true;
        }
    }

    private boolean seesHalfDone() {
        Box box = published.get();
        return integer.get() != 0
                || wide.get() != 0
                || reference.get() != null
                || array.get(0) != null
                || (box != null && !(box.filled && box.named));
    }
}
