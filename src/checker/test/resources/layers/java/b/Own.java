package b;

import org.junit.jupiter.api.Test;

class Own {
    @Test
    void passes() {
        org.junit.jupiter.api.Assertions.assertTrue(Plugin.get() * Constants.TWO > Cases.all()[0]);
    }
}
