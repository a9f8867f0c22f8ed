package org.lemmata.checker.internal.engines.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lemmata.checker.internal.engines.explore.Exploring.exploring;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import org.jctools.queues.MpmcArrayQueue;
import org.jctools.queues.MpscArrayQueue;
import org.jctools.queues.MpscLinkedQueue;
import org.jctools.queues.SpscArrayQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lemmata.checker.junit.Explore;

/** Other people's classes, as they come. */
class LibrariesTest {
    @ParameterizedTest
    @ValueSource(
            classes = {
                ConcurrentLinkedQueue.class,
                LinkedBlockingQueue.class,
                LinkedBlockingDeque.class,
                PriorityBlockingQueue.class,
                MpscLinkedQueue.class
            })
    void unboundedQueuesAreLinearizable(Class<?> queue) {
        exploring(queue).against(ArrayDeque.class).holds("offer(1) offer(2) / poll() poll()");
    }

    @Test
    void boundedQueuesAreLinearizable() {
        exploring(MpmcArrayQueue.class, 2).against(ArrayBlockingQueue.class).holds("offer,poll");
        exploring(MpscArrayQueue.class, 2)
                .against(ArrayBlockingQueue.class)
                .holds("offer(1) / offer(2) / poll() poll()");
        exploring(ArrayBlockingQueue.class, 1).holds("put,take");
        exploring(LinkedBlockingQueue.class, 1).holds("put(1) / put(2) / take() take()");
    }

    @Test
    void aQueueForOneProducerFailsWithTwo() {
        exploring(SpscArrayQueue.class, 4).against(ArrayDeque.class).holds("offer / poll");
        exploring(SpscArrayQueue.class, 4)
                .against(ArrayDeque.class)
                .fails("offer(1) / offer(2) : poll() poll()", Failure.RESULT);
    }

    @Test
    void aTestCanCallIt() {
        assertThat(Explore.of(ArrayBlockingQueue.class, 2)
                        .scenario("offer(1) offer(2) / poll() poll()")
                        .robust()
                        .verify())
                .isEqualTo(6);
        assertThatThrownBy(() -> Explore.of(ArrayList.class)
                        .scenario("add(1) / add(2) : size()")
                        .verify())
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("ArrayList.java:", "Data race on", ".replay(\"");
        assertThatThrownBy(() ->
                        Explore.of(ArrayList.class).scenario("push(1) / add(2)").verify())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("has no public instance method push");
    }

    @Test
    void aTestDoesNotPassOnASampleUnlessItSaysSo() {
        Explore random = Explore.of(RacesTest.Publisher.class).scenario("random() / idle()");

        assertThatThrownBy(random::verify).hasMessageStartingWith("only a sample: it cannot see random numbers");
        assertThat(random.allowSample().verify()).isEqualTo(1);
    }
}
