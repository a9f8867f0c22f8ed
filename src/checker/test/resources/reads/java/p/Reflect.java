package p;

class Reflect {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert lib.Library.named("Comp" + "uted") == 1 && lib.Library.named("Opt" + "ion") == 0;
    }
}
