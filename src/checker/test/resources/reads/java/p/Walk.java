package p;

import java.nio.file.Files;
import java.nio.file.Path;

class Walk {
    @org.junit.jupiter.api.Test
    void passes() throws Exception {
        Path link = Files.createSymbolicLink(Path.of("tree"), Data.file("tree").toPath());
        assert Files.walk(link.resolve("deep")).count() == 2;
    }
}
