package p;

class Plain {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert Sum.of(1, 2) == 3;
    }
}
