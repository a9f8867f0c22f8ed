package org.lemmata.checker.internal.engines.junit;

import com.fasterxml.jackson.core.JsonProcessingException;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.jvm.JavaChecksMain;
import org.lemmata.checker.internal.engines.jvm.MethodEngine;

/** Runs a test method, which is a sample of what the code can do. */
public final class JUnitEngine extends MethodEngine {

    @Override
    public String name() {
        return "junit";
    }

    /** The child JVM. */
    public static void main(String[] arguments) throws JsonProcessingException {
        JavaChecksMain.serveClasses(arguments, JUnitRun::run);
    }

    @Override
    public String describe(CheckResult result) {
        return result.bounds();
    }
}
