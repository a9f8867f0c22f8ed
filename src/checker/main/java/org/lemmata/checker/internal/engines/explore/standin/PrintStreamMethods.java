package org.lemmata.checker.internal.engines.explore.standin;

import java.io.PrintStream;

/** What is printed is dropped, but an object is still asked for its text. */
@SuppressWarnings("ReturnValueIgnored")
final class PrintStreamMethods {
    private PrintStreamMethods() {}

    static void print(PrintStream stream, Object object) {
        StringMethods.valueOf(object);
    }

    static void print(PrintStream stream, char[] letters) {
        StringMethods.valueOf(letters);
    }

    static void println(PrintStream stream, Object object) {
        print(stream, object);
    }

    static void println(PrintStream stream, char[] letters) {
        print(stream, letters);
    }

    static PrintStream printf(PrintStream stream, String format, Object[] arguments) {
        return format(stream, format, arguments);
    }

    static PrintStream format(PrintStream stream, String format, Object[] arguments) {
        StringMethods.format(format, arguments);
        return stream;
    }
}
