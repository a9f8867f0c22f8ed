package org.lemmata.harnesses.queue;

import static org.lemmata.harnesses.queue.SequentialQueue.LARGE;
import static org.lemmata.harnesses.queue.SequentialQueue.SMALL;

import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** What Lincheck calls. It makes them by their classes, so there is one for each queue. */
public class Clients {
    private final Queue<Integer> queue;

    Clients(String kind, int capacity) {
        queue = Kinds.make(kind, capacity, 3);
    }

    public final boolean offer(int item) {
        return queue.offer(item);
    }

    public final @Nullable Integer poll() {
        return queue.poll();
    }

    public final boolean flush() {
        return Kinds.flush(queue);
    }

    public static final class Lamport extends Clients {
        public Lamport() {
            super("lamport", SMALL);
        }
    }

    public static final class FastForward extends Clients {
        public FastForward() {
            super("fastforward", SMALL);
        }
    }

    public static final class Halves extends Clients {
        public Halves() {
            super("batchqueue", LARGE);
        }
    }

    public static final class Ring extends Clients {
        public Ring() {
            super("mcringbuffer", LARGE);
        }
    }

    public static final class MichaelScott extends Clients {
        public MichaelScott() {
            super("michael-scott", 0);
        }
    }

    public static final class TsigasZhang extends Clients {
        public TsigasZhang() {
            super("tsigas-zhang", SMALL);
        }
    }

    public static final class OneSpin extends Clients {
        public OneSpin() {
            super("one-lock-spin", 0);
        }
    }

    public static final class TwoSpin extends Clients {
        public TwoSpin() {
            super("two-lock-spin", 0);
        }
    }

    public static final class OneBakery extends Clients {
        public OneBakery() {
            super("one-lock-bakery", 0);
        }
    }

    public static final class TwoBakery extends Clients {
        public TwoBakery() {
            super("two-lock-bakery", 0);
        }
    }
}
