package p;

class Owner {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert new Provider().get() + new Computed().get() + Linked.get() + Data.file("").getName().length() > 0;
    }
}
