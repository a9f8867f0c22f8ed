package p;

class Channel {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert java.nio.file.Files.readString(Data.file("folder/../channel").toPath()).equals("good");
    }
}
