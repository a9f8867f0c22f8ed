package a;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class Direct {
    @ParameterizedTest
    @ValueSource(ints = b.Constants.TWO)
    @MethodSource("b.Cases#all")
    void passes(int expected) {
        assertEquals(expected, Math.abs(Middle.two()));
    }

    @ParameterizedTest
    @ValueSource(ints = 0)
    void fails(int expected) {
        passes(expected);
    }
}
