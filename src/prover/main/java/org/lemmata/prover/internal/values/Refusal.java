package org.lemmata.prover.internal.values;

/** The specification uses something that cannot be translated. */
public final class Refusal extends RuntimeException {
    /** Its module and line, once those are known. */
    public final String place;

    public Refusal(String what) {
        this(what, "");
    }

    public Refusal(String what, String place) {
        super(what, null, false, false);
        this.place = place;
    }
}
