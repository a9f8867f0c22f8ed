package p;

class Cached {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert lib.Library.provided() > 0;
    }
}
