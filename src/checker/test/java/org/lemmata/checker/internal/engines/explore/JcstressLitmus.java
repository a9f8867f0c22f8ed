package org.lemmata.checker.internal.engines.explore;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/**
 * Litmus tests that both jcstress and explore run. Each has the methods {@code first} and {@code second}, which explore
 * calls directly, and jcstress through the actors. A thread that reads several values returns them as decimal digits.
 */
public final class JcstressLitmus {
    private JcstressLitmus() {}

    /** jcstress only counts the outcomes here. It is explore that says which are allowed. */
    @Outcome(expect = ACCEPTABLE)
    public abstract static class Shared {
        static final VarHandle X = handle("x");
        static final VarHandle Y = handle("y");

        int x;
        int y;

        private static VarHandle handle(String field) {
            try {
                return MethodHandles.lookup().findVarHandle(Shared.class, field, int.class);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(field, e);
            }
        }
    }

    /** Store buffering: the weak outcome is 0, 0. */
    @JCStressTest
    @State
    public static class StoreBufferingPlain extends Shared {

        @Actor
        public void one(II_Result result) {
            result.r1 = first();
        }

        @Actor
        public void two(II_Result result) {
            result.r2 = second();
        }

        public int first() {
            x = 1;
            return y;
        }

        public int second() {
            y = 1;
            return x;
        }
    }

    @JCStressTest
    @State
    public static class StoreBufferingOpaque extends Shared {

        @Actor
        public void one(II_Result result) {
            result.r1 = first();
        }

        @Actor
        public void two(II_Result result) {
            result.r2 = second();
        }

        public int first() {
            X.setOpaque(this, 1);
            return (int) Y.getOpaque(this);
        }

        public int second() {
            Y.setOpaque(this, 1);
            return (int) X.getOpaque(this);
        }
    }

    @JCStressTest
    @State
    public static class StoreBufferingReleaseAcquire extends Shared {

        @Actor
        public void one(II_Result result) {
            result.r1 = first();
        }

        @Actor
        public void two(II_Result result) {
            result.r2 = second();
        }

        public int first() {
            X.setRelease(this, 1);
            return (int) Y.getAcquire(this);
        }

        public int second() {
            Y.setRelease(this, 1);
            return (int) X.getAcquire(this);
        }
    }

    @JCStressTest
    @State
    public static class StoreBufferingVolatile extends Shared {

        @Actor
        public void one(II_Result result) {
            result.r1 = first();
        }

        @Actor
        public void two(II_Result result) {
            result.r2 = second();
        }

        public int first() {
            X.setVolatile(this, 1);
            return (int) Y.getVolatile(this);
        }

        public int second() {
            Y.setVolatile(this, 1);
            return (int) X.getVolatile(this);
        }
    }

    /** Message passing: the weak outcome is 0, 10. The early read invites the compiler to reuse it. */
    @JCStressTest
    @State
    public static class MessagePassingPlain extends Shared {

        @Actor
        public void one(II_Result result) {
            result.r1 = first();
        }

        @Actor
        public void two(II_Result result) {
            result.r2 = second();
        }

        public int first() {
            x = 1;
            y = 1;
            return 0;
        }

        public int second() {
            int early = x;
            int flag = y;
            return 100 * early + 10 * flag + x;
        }
    }

    @JCStressTest
    @State
    public static class MessagePassingReleaseAcquire extends Shared {

        @Actor
        public void one(II_Result result) {
            result.r1 = first();
        }

        @Actor
        public void two(II_Result result) {
            result.r2 = second();
        }

        public int first() {
            x = 1;
            Y.setRelease(this, 1);
            return 0;
        }

        public int second() {
            int early = x;
            int flag = (int) Y.getAcquire(this);
            return 100 * early + 10 * flag + x;
        }
    }

    /** Read-read coherence: in the weak outcome, 0, 10, a read goes back in time. The compiler cannot see the alias. */
    @JCStressTest
    @State
    public static class ReadReadPlain extends Shared {
        private final Shared cell = new Shared() {};
        private final Shared alias = cell;

        @Actor
        public void one(II_Result result) {
            result.r1 = first();
        }

        @Actor
        public void two(II_Result result) {
            result.r2 = second();
        }

        public int first() {
            cell.x = 1;
            return 0;
        }

        public int second() {
            Shared a = cell;
            Shared b = alias;
            a.y = 0;
            b.y = 0;
            int early = a.x;
            int middle = b.x;
            return 100 * early + 10 * middle + a.x;
        }
    }

    /** In a weak outcome, the reader sees the box with a digit that is still 0. */
    @JCStressTest
    @State
    public static class UnsafePublication extends Shared {
        private int seed = 1;
        private Box box;

        private static final class Box {
            int a;
            int b;
            int c;
            int d;

            Box(int value) {
                a = value;
                b = value;
                c = value;
                d = value;
            }
        }

        @Actor
        public void one(II_Result result) {
            result.r1 = first();
        }

        @Actor
        public void two(II_Result result) {
            result.r2 = second();
        }

        public int first() {
            box = new Box(seed);
            return 0;
        }

        public int second() {
            Box seen = box;
            return seen == null ? -1 : 1000 * seen.a + 100 * seen.b + 10 * seen.c + seen.d;
        }
    }

    /** Dekker's entry, tried once. A thread returns its place among those that entered, so 1, 1 is a broken lock. */
    @JCStressTest
    @State
    public static class DekkerReleaseAcquire extends Shared {
        private int entered;

        @Actor
        public void one(II_Result result) {
            result.r1 = first();
        }

        @Actor
        public void two(II_Result result) {
            result.r2 = second();
        }

        public int first() {
            X.setRelease(this, 1);
            int seen = (int) Y.getAcquire(this) == 0 ? ++entered : 0;
            X.setRelease(this, 0);
            return seen;
        }

        public int second() {
            Y.setRelease(this, 1);
            int seen = (int) X.getAcquire(this) == 0 ? ++entered : 0;
            Y.setRelease(this, 0);
            return seen;
        }
    }

    @JCStressTest
    @State
    public static class DekkerVolatile extends Shared {
        private int entered;

        @Actor
        public void one(II_Result result) {
            result.r1 = first();
        }

        @Actor
        public void two(II_Result result) {
            result.r2 = second();
        }

        public int first() {
            X.setVolatile(this, 1);
            int seen = (int) Y.getVolatile(this) == 0 ? ++entered : 0;
            X.setVolatile(this, 0);
            return seen;
        }

        public int second() {
            Y.setVolatile(this, 1);
            int seen = (int) X.getVolatile(this) == 0 ? ++entered : 0;
            Y.setVolatile(this, 0);
            return seen;
        }
    }

    /** Several shapes for the price of one test. */
    @JCStressTest
    @State
    public static class Together extends Shared {
        private final StoreBufferingOpaque opaque = new StoreBufferingOpaque();
        private final StoreBufferingReleaseAcquire released = new StoreBufferingReleaseAcquire();
        private final MessagePassingReleaseAcquire message = new MessagePassingReleaseAcquire();
        private final ReadReadPlain reads = new ReadReadPlain();

        @Actor
        public void one(II_Result result) {
            result.r1 = first();
        }

        @Actor
        public void two(II_Result result) {
            result.r2 = second();
        }

        public int first() {
            int digits = 10 * opaque.first() + released.first();
            message.first();
            reads.first();
            return digits;
        }

        public int second() {
            int digits = 10 * opaque.second() + released.second();
            return 1_000_000 * digits + 1_000 * message.second() + reads.second();
        }
    }
}
