package org.lemmata.harnesses;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.lemmata.checker.junit.LemmataTests;

/** The quick tier, a test for each claim. */
class ClaimsTest {
    @TestFactory
    Stream<DynamicTest> claims() {
        return LemmataTests.quick(Path.of("../.."));
    }
}
