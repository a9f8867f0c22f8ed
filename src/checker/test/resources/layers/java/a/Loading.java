package a;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class Loading {
    @Test
    void passes() throws Exception {
        assertEquals(7, Class.forName("b.Plug" + "in").getMethod("get").invoke(null));
        assertEquals('r', Loading.class.getResourceAsStream("/answer.txt").read());
    }
}
