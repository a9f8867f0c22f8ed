package org.lemmata.structures.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OrderTest {
    private final Order natural = new Order(Order.natural());

    static Stream<List<?>> keys() {
        Random random = new Random(1);
        String letters = "\0ab\u00fe\u00ff\u0100\u4e00\uffff";
        return Stream.of(
                List.of(Integer.MIN_VALUE, -1, 0, 1, Integer.MAX_VALUE),
                IntStream.range(0, 64)
                        .boxed()
                        .flatMap(bit -> Stream.of(
                                (1L << bit) - 1,
                                1L << bit,
                                -(1L << bit),
                                -(1L << bit) - 1,
                                (1L << bit) - 2,
                                1 - (1L << bit)))
                        .toList(),
                Stream.generate(() -> "aaaaaa".substring(random.nextInt(7))
                                + random.ints(random.nextInt(4), 0, letters.length())
                                        .mapToObj(i -> letters.substring(i, i + 1))
                                        .collect(joining()))
                        .limit(400)
                        .toList(),
                List.of(-0.0, 0.0, 1.5, Double.NaN));
    }

    @ParameterizedTest
    @MethodSource("keys")
    void abbreviationsNeverChangeTheOrder(List<?> keys) {
        Order reversed = new Order(Order.natural().reversed());
        for (Order order : List.of(natural, reversed)) {
            for (Object one : keys) {
                for (Object other : keys) {
                    assertThat(Integer.signum(compare(order, one, other)))
                            .isEqualTo(Integer.signum(order.compare(one, other)));
                    assertThat(order.side(one, order.abbreviate(one), other, Abbreviation.of(other)))
                            .isEqualTo(order.compare(one, other) <= 0 ? Side.LEFT : Side.RIGHT);
                }
                assertThat(order.compare(one, order.abbreviate(one), null, order.abbreviate(null)))
                        .isNegative();
            }
        }
    }

    @Test
    void keysThatDifferEarlyAreNotFetched() {
        for (List<?> pair : List.of(List.of(-1, 2), List.of(1L, 1L << 40), List.of("apple", "apply"))) {
            assertThat(natural.compare("", natural.abbreviate(pair.get(0)), 0, natural.abbreviate(pair.get(1))))
                    .isNegative();
        }
    }

    @Test
    void equalNumbersAreNotFetched() {
        for (Object key : List.of(7, Integer.MIN_VALUE, 1L << 40)) {
            assertThat(natural.compare("", natural.abbreviate(key), 0, natural.abbreviate(key)))
                    .isZero();
        }
    }

    @Test
    void keysOfDifferentClassesStillDoNotCompare() {
        List<Object> keys = List.of(1, 2L, "3", 4.0);
        for (Object one : keys) {
            keys.stream()
                    .filter(other -> !other.equals(one))
                    .forEach(other -> assertThatThrownBy(() -> compare(natural, one, other))
                            .isInstanceOf(ClassCastException.class));
        }
    }

    private static int compare(Order order, Object one, Object other) {
        return order.compare(one, order.abbreviate(one), other, Abbreviation.of(other));
    }
}
