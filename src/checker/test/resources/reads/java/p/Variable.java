package p;

class Variable {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert System.getenv("READS_MODE") == null;
    }
}
