package p;

class Starter {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert new ProcessBuilder("true").start().waitFor() == 0;
    }
}
