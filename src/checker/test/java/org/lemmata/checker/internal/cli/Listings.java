package org.lemmata.checker.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files that a page of the manual lists: each has its path in a line of its own, and then its text. */
final class Listings {
    private static final Pattern LISTING = Pattern.compile("(?ms)^`([^`\\n]+)`:\\n\\n```\\w*\\n(.*?)^```");

    private Listings() {}

    static void write(String page, Path project) throws IOException {
        Matcher listing = LISTING.matcher(Files.readString(Path.of("../../docs", page)));
        while (listing.find()) {
            new OutputFile(project.resolve(listing.group(1))).write(listing.group(2));
        }
    }
}
