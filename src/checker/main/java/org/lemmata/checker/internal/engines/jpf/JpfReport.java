package org.lemmata.checker.internal.engines.jpf;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What JPF printed. It says "no errors detected" of a search that was cut off too, and reports what it lacks as errors. */
public record JpfReport(String text) {
    private static final String HEADING = "(?m)^={20,} ";
    private static final Pattern ERROR = Pattern.compile(HEADING + "error 1\\R((?s:.*?))\\R={20,} ");
    private static final Pattern NO_FINDING = Pattern.compile(
            "NoSuch(Method|Field)|ClassNotFound|NoClassDef|UnsatisfiedLink|OutOfMemory|UnsupportedClassVersion"
                    // JPF leaves out the initialisers of the atomic classes, which some of their methods need.
                    + "|(on null object\\s+at|NullPointerException is thrown in) java.util.concurrent.atomic");

    /** The error that JPF found in the program. */
    public Optional<String> finding() {
        return first(Remark.FAILURE)
                .or(() -> error().filter(error -> first(Remark.DOUBT).isEmpty()
                        && lack().isEmpty()
                        && !NO_FINDING.matcher(error).find()));
    }

    /** What JPF lacks, if the program went on from there. A {@code finally} block can turn that into any other error. */
    Optional<String> lack() {
        return gaps().stream().filter(gap -> NO_FINDING.matcher(gap).find()).findFirst();
    }

    /** Why a search that finished without a finding is only a sample. */
    public List<String> gaps() {
        return Remark.GAP.in(text);
    }

    private Optional<String> first(Remark remark) {
        return remark.in(text).stream().findFirst();
    }

    /** Why a search without a finding is still no pass. */
    public Optional<String> doubt() {
        if (first(Remark.DOUBT).isPresent()) {
            return first(Remark.DOUBT);
        }
        if (error().isPresent()) {
            return Optional.of("JPF cannot run this program: "
                    + (NO_FINDING.matcher(error().get()).find() ? error() : lack()).orElseThrow());
        }
        if (!has("results\\Rno errors detected") || !has("search finished")) {
            return Optional.of("JPF did not finish its search: " + excerpt(text));
        }
        if (figure("constraints") != 0) {
            return Optional.of("JPF's search was cut off by a limit");
        }
        return figure("end") > 0 ? Optional.empty() : Optional.of("the program ends in none of the interleavings");
    }

    public long states() {
        return Math.max(0, figure("states: +new"));
    }

    private Optional<String> error() {
        Matcher error = ERROR.matcher(text);
        return error.find() ? Optional.of(excerpt(error.group(1))) : Optional.empty();
    }

    private boolean has(String section) {
        return Pattern.compile(HEADING + section).matcher(text).find();
    }

    /** The last of the statistics by that name, or -1. */
    private long figure(String name) {
        return Pattern.compile("\\b" + name + "=(\\d{1,18})")
                .matcher(text)
                .results()
                .reduce((earlier, later) -> later)
                .map(match -> Long.parseLong(match.group(1)))
                .orElse(-1L);
    }

    private static String excerpt(String lines) {
        return lines.lines()
                .filter(line -> !line.isBlank()
                        && Remark.GAP.in(line).isEmpty()
                        && Remark.HISTORY.in(line).isEmpty())
                .limit(8)
                .collect(joining("\n"));
    }
}
