package tlc2.module;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.Value;

/** Overrides an operator with the length of a data file. */
public class Native {
    public static final long serialVersionUID = 1;

    public static Value Length() throws IOException {
        Path jar = Path.of(System.getProperty("java.class.path").split(File.pathSeparator)[1]);
        return IntValue.gen(Files.readString(jar.resolveSibling("data/model")).length());
    }
}
