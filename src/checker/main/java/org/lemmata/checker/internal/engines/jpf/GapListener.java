package org.lemmata.checker.internal.engines.jpf;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reports what a program does that narrows the search, or that keeps a failure from JPF. */
final class GapListener implements Listener {
    /** The methods that JPF runs outside the program's bytecode, and that leave out no behaviour. */
    private static final Pattern FAITHFUL = Pattern.compile(String.join(
            "|",
            ".*\\.<(cl)?init>",
            "java.lang.(Object|String\\w*|Boolean|Byte|Character|Short|Integer|Long|Float|Double)\\..*",
            "java.lang.(Class|ClassLoader|Thread|ThreadLocal|Throwable|Stack.*|reflect.*|invoke.*)\\..*",
            "java.lang.(Math\\.(?!random)|System\\.(?!nanoTime|currentTimeMillis)|Runtime\\.(availableP|gc)).*",
            "java.util.(concurrent|regex|logging|Locale)\\..*|java.text\\..*|java.io.OutputStreamWriter\\..*",
            "(jdk.internal|sun.reflect)\\..*|gov.nasa.jpf.(ConsoleOutputStream|AnnotationProxyBase)\\..*"));

    private static final String VERIFY = "gov.nasa.jpf.vm.Verify.";

    /** These only print, or have the search try every value. */
    private static final Pattern HARMLESS = Pattern.compile(
            "<clinit>|getBoolean|getInt|get(Int|Long|Float|Double)FromList|random|randomBool|breakTransition|print(ln)?");

    private static final Pattern KEEPS_EXCEPTION = Pattern.compile(
            "java.util.concurrent.(FutureTask.setException|CompletableFuture.encodeThrowable|ForkJoinTask.trySetThrown)");

    private final IdentityHashMap<Object, Optional<String>> gaps = new IdentityHashMap<>();
    private final Set<String> reported = new HashSet<>();

    @Override
    public void methodEntered(Mirror thread, Mirror method) {
        gaps.computeIfAbsent(method.target(), key -> gap(method.text("getBaseName"), method.is("isMJI")))
                .filter(gap -> !reported.contains(gap) && !isSettingUpJdk(thread))
                .ifPresent(this::report);
    }

    /** Some of the JDK's classes read the clock as they are initialised. */
    private static boolean isSettingUpJdk(Mirror thread) {
        return thread.get("getTopFrame")
                .chain("getPrevious")
                .anyMatch(
                        frame -> frame.get("getMethodInfo").text("getBaseName").matches("(java|jdk)\\..*<clinit>"));
    }

    private static Optional<String> gap(String method, boolean isNative) {
        if (method.startsWith(VERIFY)) {
            return HARMLESS.matcher(method.substring(VERIFY.length())).matches()
                    ? Optional.empty()
                    : Optional.of("the program calls " + method + ", which can narrow the search");
        } else if (KEEPS_EXCEPTION.matcher(method).matches()) {
            return Optional.of("a task throws, and its future keeps the exception");
        } else if (method.matches("java.util.concurrent.atomic.\\w+\\.(weakCompareAndSet\\w*|attempt(Mark|Stamp))")) {
            return Optional.of(method + " may fail for no reason, which JPF does not try");
        } else if (method.matches("java.util.concurrent.atomic.\\w+Array.toString")) {
            return Optional.of("JPF runs " + method + " all at once");
        }
        return isNative && !FAITHFUL.matcher(method).matches()
                ? Optional.of("the program uses " + method + ", of which JPF does not try every outcome")
                : Optional.empty();
    }

    /** If nothing catches it, it is a finding, and the gap does not count. JPF throws these too at what it lacks. */
    @Override
    public void exceptionThrown(Mirror thread, Mirror exception) {
        Mirror type = exception.get("getClassInfo");
        String place = thread.get("getTopFrameMethodInfo").text("getBaseName");
        boolean lacking = place.startsWith("java.util.concurrent.atomic.")
                && type.text("getName").equals("java.lang.NullPointerException");
        if (lacking
                || type.chain("getSuperClass")
                        .anyMatch(each -> each.text("getName").matches("java.lang.(Error|NoSuchMethodException)"))) {
            report("a " + type.text("getName") + " is thrown in " + place + ", and caught");
        }
    }

    /** JPF's annotations can hide a field from the search, or change its settings. */
    @Override
    public void classLoaded(Mirror type) {
        if (!type.text("getName").matches("(java|jdk|sun|gov.nasa.jpf)\\..*")) {
            Stream.concat(
                            Stream.of(type),
                            Stream.of("getDeclaredInstanceFields", "getDeclaredStaticFields", "getDeclaredMethodInfos")
                                    .flatMap(members -> type.all(members).stream()))
                    .flatMap(member -> member.all("getAnnotations").stream())
                    .map(annotation -> annotation.text("getName"))
                    .filter(name -> name.startsWith("gov.nasa.jpf."))
                    .forEach(name -> report(type.text("getName") + " has @" + name + ", which can narrow the search"));
        }
    }

    private void report(String gap) {
        if (reported.add(gap)) {
            Remark.GAP.print(gap);
        }
    }
}
