package org.lemmata.checker.internal.base.input;

/** Something that the user gave us is wrong. The message says where and why, and is all that they are shown. */
public final class InputException extends RuntimeException {
    public InputException(String message) {
        super(message);
    }
}
