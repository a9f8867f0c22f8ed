package p;

class Walk {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert java.nio.file.Files.walk(Data.file("tree").toPath()).count() == 3;
    }
}
