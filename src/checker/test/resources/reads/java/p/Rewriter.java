package p;

class Rewriter {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        java.nio.file.Files.readString(java.nio.file.Files.writeString(Data.file("scratch").toPath(), "mine"));
        assert Data.file("scratch").delete();
    }
}
