package org.lemmata.checker.internal.output.site;

import java.util.regex.Pattern;
import org.lemmata.checker.internal.engines.api.Check;
import org.lemmata.checker.internal.ledger.Mutant;

/** The names of the site's files, which are all in one folder. They are safe in a URL and in any file system. */
final class Urls {
    static final String FRONT = "index.html";
    static final String REPAIRED = "repaired.html";
    static final String SEARCH_INDEX = "search-index.js";

    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9./-]");

    private Urls() {}

    static String system(String name) {
        return page("system", name);
    }

    static String lines(String system) {
        return page("lines", system);
    }

    /** Of a claim or a mutant. */
    static String entry(String id) {
        return page("about", id);
    }

    static String trace(Check check) {
        return page(
                check.isWitness() ? "witness" : "failure",
                check.where() + "/" + check.carries().orElse(check).subject());
    }

    static String trace(Mutant mutant, int finding) {
        return page("counterexample", mutant.id() + "/" + (finding + 1));
    }

    static String tour(Tour tour) {
        return page("tour", tour.system().name() + "/" + tour.name());
    }

    static String script(String name) {
        return "drawing." + safe(name);
    }

    static String picture(String system) {
        return "picture." + safe(system) + ".svg";
    }

    private static String page(String kind, String name) {
        return kind + "." + safe(name) + ".html";
    }

    private static String safe(String name) {
        return UNSAFE.matcher(name)
                .replaceAll(found -> "~" + Integer.toHexString(found.group().codePointAt(0)) + "~")
                .replace('/', '_');
    }
}
