package org.lemmata.checker.internal.base.watch;

import java.util.List;

/**
 * One thing that a child JVM asked of its surroundings.
 *
 * @param modified the file's time at that moment, or 0 if there was no such file
 * @param users the user's classes that were on the stack; for a {@link Kind#CLASS}, only the one that asked
 */
public record Access(Kind kind, String subject, long modified, List<String> users) {

    /** What was asked, which says what the subject is. */
    public enum Kind {
        /** A file or folder was opened or asked about, whether or not it was there. An absolute path. */
        READ,
        /** It was written, made or deleted. */
        WRITE,
        /** A folder was listed. */
        LIST,
        /** The same as {@link #READ}, among the project's compiled classes. A path from their root, with slashes. */
        READ_COMPILED,
        /** The same as {@link #LIST}, among them. */
        LIST_COMPILED,
        /** One of them was asked for by name, though it may have been loaded before. The path of its file. */
        CLASS,
        /** An environment variable was read. Its name. */
        VARIABLE,
        /** Something was done that cannot be followed. A clause that says what. */
        UNTRACKED
    }

    static Access untracked(String why) {
        return new Access(Kind.UNTRACKED, why, 0, List.of());
    }
}
