package p;

class Rewriter {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        try (var tally = new java.io.FileOutputStream(Data.file("tally"), true)) {
            tally.write('|');
        }
        assert Data.file("tally").length() < 10;
    }
}
