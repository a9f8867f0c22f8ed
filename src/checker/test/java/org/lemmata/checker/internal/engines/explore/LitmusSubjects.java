package org.lemmata.checker.internal.engines.explore;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** The litmus tests that need loops, locks or objects. Each {@code style} is the name of a {@link LitmusStyle}. */
final class LitmusSubjects {
    private LitmusSubjects() {}

    /** A shared int that is read and written in one style. */
    static final class Cell {
        private static final VarHandle VALUE;

        static {
            try {
                VALUE = MethodHandles.lookup().findVarHandle(Cell.class, "value", int.class);
            } catch (ReflectiveOperationException e) {
                throw new ExceptionInInitializerError(e);
            }
        }

        private final String style;
        private int value;

        Cell(String style) {
            this.style = style;
        }

        int get() {
            return switch (style) {
                case "PLAIN" -> value;
                case "RELEASE_ACQUIRE" -> (int) VALUE.getAcquire(this);
                case "VOLATILE" -> (int) VALUE.getVolatile(this);
                default -> (int) VALUE.getOpaque(this);
            };
        }

        void set(int newValue) {
            switch (style) {
                case "PLAIN" -> value = newValue;
                case "RELEASE_ACQUIRE" -> VALUE.setRelease(this, newValue);
                case "VOLATILE" -> VALUE.setVolatile(this, newValue);
                default -> VALUE.setOpaque(this, newValue);
            }
        }
    }

    /** Two locks for threads 0 and 1. A thread returns how many it saw enter before it: two zeros mean a broken lock. */
    public static final class Locks {
        private final String style;
        private final Cell firstWants;
        private final Cell secondWants;
        private final Cell turn;
        private int entered;

        public Locks(String style) {
            this.style = style;
            firstWants = new Cell(style);
            secondWants = new Cell(style);
            turn = new Cell(style);
        }

        public int peterson(int me) {
            int other = 1 - me;
            wants(me).set(1);
            fence(style);
            turn.set(other);
            fence(style);
            while (wants(other).get() == 1 && turn.get() == other) {
                Thread.onSpinWait();
            }
            int before = criticalSection();
            wants(me).set(0);
            return before;
        }

        /** A thread gives way at most once, so that no loop writes. */
        public int dekker(int me) {
            int other = 1 - me;
            wants(me).set(1);
            fence(style);
            if (wants(other).get() == 1) {
                if (turn.get() == other) {
                    fence(style);
                    wants(me).set(0);
                    while (turn.get() == other) {
                        Thread.onSpinWait();
                    }
                    wants(me).set(1);
                    fence(style);
                }
                while (wants(other).get() == 1) {
                    Thread.onSpinWait();
                }
            }
            int before = criticalSection();
            turn.set(other);
            wants(me).set(0);
            return before;
        }

        private Cell wants(int thread) {
            return thread == 0 ? firstWants : secondWants;
        }

        private int criticalSection() {
            fence(style);
            int before = entered++;
            fence(style);
            return before;
        }
    }

    /** Builds a payload of 42 on first use. A thread that returns 0 saw the object before its field. */
    public static final class DoubleCheckedLocking {
        private static final VarHandle INSTANCE;

        static {
            try {
                INSTANCE = MethodHandles.lookup().findVarHandle(DoubleCheckedLocking.class, "instance", Payload.class);
            } catch (ReflectiveOperationException e) {
                throw new ExceptionInInitializerError(e);
            }
        }

        private final String style;
        private Payload instance;

        public DoubleCheckedLocking(String style) {
            this.style = style;
        }

        public int get(boolean finalField) {
            Payload payload = load();
            if (payload == null) {
                synchronized (this) {
                    payload = load();
                    if (payload == null) {
                        payload = finalField ? new FinalPayload(42) : new MutablePayload(42);
                        fence(style);
                        publish(payload);
                    }
                }
            }
            fence(style);
            return payload.value();
        }

        private Payload load() {
            return switch (style) {
                case "PLAIN" -> instance;
                case "RELEASE_ACQUIRE" -> (Payload) INSTANCE.getAcquire(this);
                case "VOLATILE" -> (Payload) INSTANCE.getVolatile(this);
                default -> (Payload) INSTANCE.getOpaque(this);
            };
        }

        private void publish(Payload payload) {
            switch (style) {
                case "PLAIN" -> instance = payload;
                case "RELEASE_ACQUIRE" -> INSTANCE.setRelease(this, payload);
                case "VOLATILE" -> INSTANCE.setVolatile(this, payload);
                default -> INSTANCE.setOpaque(this, payload);
            }
        }
    }

    interface Payload {
        int value();
    }

    record FinalPayload(int value) implements Payload {}

    static final class MutablePayload implements Payload {
        private int value;

        MutablePayload(int value) {
            this.value = value;
        }

        @Override
        public int value() {
            return value;
        }
    }

    /** Each method that returns a boolean tries to change a value from 0 to 1. */
    public static final class CompareAndSet {
        private final Cell cell = new Cell("PLAIN");

        public boolean strong() {
            return Cell.VALUE.compareAndSet(cell, 0, 1);
        }

        public boolean weak() {
            return Cell.VALUE.weakCompareAndSet(cell, 0, 1);
        }

        public int value() {
            return cell.get();
        }
    }

    static void fence(String style) {
        switch (style) {
            case "RELEASE_ACQUIRE_FENCES" -> {
                VarHandle.acquireFence();
                VarHandle.releaseFence();
            }
            case "FULL_FENCES" -> VarHandle.fullFence();
            default -> {}
        }
    }
}
