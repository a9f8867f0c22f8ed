package p;

class Absent {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert !Data.file("flag").exists() && !java.nio.file.Files.exists(Data.file("no/flag").toPath());
    }
}
