package p;

class Random {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        assert new java.io.RandomAccessFile(Data.file("random"), "r").read() == 'g';
    }
}
