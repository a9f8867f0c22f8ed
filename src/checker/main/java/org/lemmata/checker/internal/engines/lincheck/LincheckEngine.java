package org.lemmata.checker.internal.engines.lincheck;

import com.fasterxml.jackson.core.JsonProcessingException;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.engines.jvm.JavaChecksMain;
import org.lemmata.checker.internal.engines.jvm.MethodEngine;

/** Has Lincheck compare the interleavings of some calls with a sequential specification. */
public final class LincheckEngine extends MethodEngine {

    @Override
    public String name() {
        return "lincheck";
    }

    /** The child JVM. */
    public static void main(String[] arguments) throws JsonProcessingException {
        JavaChecksMain.serveClasses(arguments, LincheckRun::run);
    }

    @Override
    public String describe(CheckResult result) {
        return (result.exhaustive() ? "" : "a sample of ") + result.count("interleaving") + "; " + result.bounds();
    }
}
