package org.lemmata.harnesses.queue;

import static java.util.Objects.requireNonNull;
import static org.lemmata.harnesses.rbt.Projections.fields;
import static org.lemmata.kit.Fields.read;
import static org.lemmata.kit.Fields.readOrNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.lockstep.LockStepHarness;
import org.lemmata.checker.lockstep.SpecValue;
import org.lemmata.kit.Fields;
import org.lemmata.structures.queue.BatchQueue;
import org.lemmata.structures.queue.LamportQueue;
import org.lemmata.structures.queue.MichaelScottQueue;

/** Any of the queues as {@code Queues.tla} sees it. Nodes are named for their items, so the heap is compared as one value. */
public final class LockStepQueue implements LockStepHarness {
    private Queue<Integer> queue = new MichaelScottQueue<>();
    private List<List<@Nullable Object>> results = List.of();

    /** Of a linked queue: every node that it has had, in order. A freed one no longer leads to the next. */
    private final List<Object> links = new ArrayList<>();

    /** The names of the objects that the specification starts with. */
    private List<String> objects = List.of();

    record Shared(Map<String, Object> node, List<List<@Nullable Object>> result) {}

    @Override
    public List<String> algorithm() {
        return Stream.of(
                        "LamportQueue",
                        "FastForwardQueue",
                        "BatchQueue",
                        "MCRingBuffer",
                        "MichaelScottQueue",
                        "TsigasZhangQueue",
                        "LockBasedQueue",
                        "SpinLock",
                        "BakeryLock")
                .map(name -> LamportQueue.class.getPackageName() + "." + name)
                .toList();
    }

    /** The specification's processes have their numbers from the start, which {@link #leaveOnlySeat} sees to. */
    @Override
    public List<String> trusted() {
        return List.of(LamportQueue.class.getPackageName() + ".Seats", Fields.class.getName());
    }

    @Override
    public void reset(SpecValue initial) {
        int processes = initial.get("pc").keys().size();
        String kind = initial.get("top").asText();
        objects = initial.get("node").keys().stream().map(SpecValue::asText).toList();
        int slots = objects.contains("slots")
                ? initial.get("node").get("slots").keys().size()
                : 0;
        queue = Kinds.make(kind, kind.equals("lamport") || kind.equals("mcringbuffer") ? slots - 1 : slots, processes);
        results = new ArrayList<>(Collections.nCopies(processes, List.of()));
        links.clear();
        if (objects.contains("dummy")) {
            links.add(value(read(queue, "head")));
        }
    }

    @Override
    public Runnable operation(String process, SpecValue after) {
        int index = Integer.parseInt(process) - 1;
        results.set(index, List.of());
        // A call that makes no access has already returned, and left its script.
        boolean busy =
                !List.of("Call", "Done").contains(after.get("pc").get(process).asText());
        SpecValue call = busy ? after.get("script").get(process).get(1) : null;
        Supplier<@Nullable Object> operation =
                call == null || call.get("kind").asText().equals("flush")
                        ? () -> Kinds.flush(queue)
                        : call.get("kind").asText().equals("poll")
                                ? queue::poll
                                : () -> queue.offer(call.get("id").asInt());
        return () -> {
            leaveOnlySeat(index);
            results.set(index, Collections.singletonList(operation.get()));
        };
    }

    /** The specification's processes keep their numbers. */
    private void leaveOnlySeat(int own) {
        if (objects.contains("headLockNumber")) {
            for (String lock : List.of("headLock", "tailLock")) {
                AtomicIntegerArray taken = (AtomicIntegerArray) read(read(read(queue, lock), "seats"), "taken");
                IntStream.range(0, taken.length()).forEach(seat -> taken.set(seat, seat == own ? 0 : 1));
            }
        }
    }

    @Override
    public Record project() {
        Map<String, Object> heap = new HashMap<>();
        objects.forEach(name -> heap.put(name, object(name)));
        for (int i = 0; i < links.size(); i++) {
            Object link = links.get(i);
            Object next = readOrNull(link, "next");
            if (next != null && !links.contains(next)) {
                links.add(next);
            }
            heap.put(name(link), fields("item", readOrNull(link, "item"), "next", name(next)));
        }
        return new Shared(heap, results);
    }

    private Object object(String name) {
        String lock = name.replaceFirst("(?<=Lock).*", "");
        return switch (name.replaceFirst(".*Lock", "Lock")) {
            case "queue" ->
                queue instanceof BatchQueue<?>
                        ? fields("ready", value(read(queue, "ready")))
                        : fields("head", end("head"), "tail", end("tail"));
            case "slots" -> slots((AtomicReferenceArray<?>) read(queue, "slots"));
            case "Lock" -> fields("held", ((AtomicBoolean) read(read(queue, lock), "held")).get());
            case "LockChoosing" ->
                each(seat -> ((AtomicIntegerArray) read(read(queue, lock), "choosing")).get(seat) != 0);
            case "LockNumber" -> each(seat -> ((AtomicLongArray) read(read(queue, lock), "number")).get(seat));
            default -> Map.of(); // The dummy, which is described with the other nodes.
        };
    }

    private List<Object> each(IntFunction<Object> seat) {
        return IntStream.range(0, results.size()).mapToObj(seat).toList();
    }

    private static Map<Integer, Object> slots(AtomicReferenceArray<?> slots) {
        Map<Integer, Object> all = new HashMap<>();
        for (int i = 0; i < slots.length(); i++) {
            Object slot = slots.get(i);
            all.put(
                    i,
                    slot instanceof Record cell
                            ? fields("position", read(cell, "position"), "item", readOrNull(cell, "item"))
                            : Objects.requireNonNullElse(slot, "Null"));
        }
        return all;
    }

    private Object end(String field) {
        Object end = value(read(queue, field));
        return links.isEmpty() ? end : name(end);
    }

    private static String name(@Nullable Object link) {
        return link == null ? "Null" : Objects.toString(readOrNull(link, "item"), "dummy");
    }

    private static Object value(Object field) {
        if (field instanceof Number number) {
            return number.intValue();
        }
        return field instanceof AtomicReference<?> reference ? requireNonNull(reference.get()) : field;
    }
}
