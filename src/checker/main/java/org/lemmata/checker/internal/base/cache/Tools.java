package org.lemmata.checker.internal.base.cache;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.lemmata.checker.internal.base.process.ChildJvm;

/** The tools that every result depends on. */
final class Tools {
    /** The checker and its libraries, the JDK, and the options and time zone that every JVM takes from the environment. */
    static final String VERSION = Digests.of(Stream.of(
                    ChildJvm.ownClasspath().parallelStream()
                            .map(Digests::checksumOf)
                            .sorted(),
                    Stream.of("java.vendor", "java.runtime.version", "os.name", "os.arch")
                            .map(System::getProperty),
                    Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "TZ")
                            .map(System::getenv))
            .map(parts -> parts.toList().toString())
            .collect(joining()));

    private Tools() {}
}
