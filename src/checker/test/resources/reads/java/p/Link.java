package p;

class Link {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert lib.Library.linked() == 1;
    }
}
