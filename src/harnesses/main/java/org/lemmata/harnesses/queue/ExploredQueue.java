package org.lemmata.harnesses.queue;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * What {@code explore} calls. Each number travels in a plain field, so there is a data race unless its offer happens before
 * whatever returns it.
 *
 * <p>No sequential class can say what a weakly consistent method returns. So the scenario gives such a call two lists of
 * digits: the items that are there throughout, which it <i>must</i> see, and in their order all that it <i>may</i> see.
 */
public final class ExploredQueue {
    private final Queue<Item> queue;

    private static final class Item {
        @SuppressWarnings("FieldCanBeFinal") // A final field would be safe to read without any ordering.
        int number;

        Item(int number) {
            this.number = number;
        }
    }

    /** For a queue that takes no size. */
    public ExploredQueue(String kind) {
        this(kind, 0);
    }

    /** The size is the capacity of an array, or the number of seats at a bakery lock. */
    public ExploredQueue(String kind, int size) {
        queue = Kinds.make(kind, size, size);
    }

    public boolean offer(int number) {
        return queue.offer(new Item(number));
    }

    public @Nullable Integer poll() {
        Item item = queue.poll();
        return item == null ? null : item.number;
    }

    public boolean flush() {
        return Kinds.flush(queue);
    }

    /** For the only consumer, whose poll must return the first item that it has just seen. */
    public @Nullable Integer iterateThenPoll() {
        List<Integer> seen = numbers();
        Integer polled = poll();
        if (!seen.isEmpty() && !seen.get(0).equals(polled)) {
            throw new AssertionError("The iterator gave " + seen + ", but the poll " + polled);
        }
        return polled;
    }

    public void iterate(String must, String may) {
        List<Integer> seen = numbers();
        List<Integer> allowed = digits(may);
        allowed.retainAll(seen);
        if (!seen.equals(allowed) || !seen.containsAll(digits(must))) {
            throw new AssertionError("The iterator gave " + seen);
        }
    }

    public void size(String must, String may) {
        int size = queue.size();
        if (size < must.length() || size > may.length()) {
            throw new AssertionError("The size was " + size);
        }
    }

    public void peek(String must, String may) {
        Item item = queue.peek();
        String couldBeFirst = must.isEmpty() ? may : may.substring(0, may.indexOf(must.charAt(0)) + 1);
        if (item == null ? !must.isEmpty() : !digits(couldBeFirst).contains(item.number)) {
            throw new AssertionError("The first item was " + (item == null ? "missing" : item.number));
        }
    }

    private List<Integer> numbers() {
        List<Integer> numbers = new ArrayList<>();
        for (Item item : queue) {
            numbers.add(item.number);
        }
        return numbers;
    }

    private static List<Integer> digits(String text) {
        List<Integer> digits = new ArrayList<>();
        for (int i = 0; i < text.length(); i++) {
            digits.add(text.charAt(i) - '0');
        }
        return digits;
    }
}
