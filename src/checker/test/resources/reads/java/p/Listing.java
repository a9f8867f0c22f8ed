package p;

class Listing {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert Data.file("folder").list().length == 1;
    }
}
