package org.lemmata.checker.internal.base.tla;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import util.ToolIO;

/** The TLA+ parser and the PlusCal translator keep their state in static fields, so they take turns. */
final class TlaTools {
    private TlaTools() {}

    /** Runs a task that is given the stream to which the tools print, and a way to read what they have printed. */
    static synchronized <T> T call(BiFunction<PrintStream, Supplier<String>, T> task) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(printed, true, UTF_8);
        ToolIO.out = stream;
        ToolIO.err = stream;
        return task.apply(stream, () -> printed.toString(UTF_8));
    }
}
