package org.lemmata.harnesses.queue;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The sequential specifications, for Lincheck and {@code explore}, as in {@code SequentialQueues.tla}. This one is a plain bounded queue. */
public class SequentialQueue {
    static final int SMALL = 2;
    static final int LARGE = 4;

    final Deque<Integer> items = new ArrayDeque<>();
    int hidden;

    public boolean offer(int item) {
        return items.size() < SMALL && items.add(item);
    }

    public @Nullable Integer poll() {
        return items.size() == hidden ? null : items.remove();
    }

    public boolean flush() {
        hidden = 0;
        return true;
    }

    public final @Nullable Integer iterateThenPoll() {
        return poll();
    }

    /** This and the next two change nothing. {@link ExploredQueue} judges what they see. */
    public final void iterate(String must, String may) {}

    public final void size(String must, String may) {}

    public final void peek(String must, String may) {}

    public static final class Unbounded extends SequentialQueue {
        @Override
        public boolean offer(int item) {
            return items.add(item);
        }
    }

    public static final class InHalves extends SequentialQueue {
        @Override
        public boolean offer(int item) {
            if (hidden == LARGE / 2 && !flush()) {
                return false;
            }
            items.add(item);
            if (++hidden == LARGE / 2) {
                flush();
            }
            return true;
        }

        @Override
        public boolean flush() {
            return hidden == 0 || (items.size() == hidden && super.flush());
        }
    }

    public static final class InBatches extends SequentialQueue {
        private int unfreed;

        @Override
        public boolean offer(int item) {
            if (items.size() + unfreed == LARGE) {
                return false;
            }
            hidden = (hidden + 1) % Kinds.BATCH;
            return items.add(item);
        }

        @Override
        public @Nullable Integer poll() {
            Integer item = super.poll();
            unfreed = item == null ? unfreed : (unfreed + 1) % Kinds.BATCH;
            return item;
        }
    }
}
