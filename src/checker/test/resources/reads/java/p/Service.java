package p;

class Service {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert lib.Library.provided() == 1;
    }
}
