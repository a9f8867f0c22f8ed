package p;

class Stream {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert new java.io.FileInputStream(Data.file("stream")).read() == 'g';
    }
}
