package p;

class Writer {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        java.nio.file.Files.writeString(Data.file("report").toPath(), "" + System.nanoTime());
    }
}
