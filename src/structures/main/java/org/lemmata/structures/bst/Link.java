package org.lemmata.structures.bst;

/**
 * What a field of a node holds. Every write makes a new link, and links are compared by identity, so a
 * compare-and-set that has been overtaken fails even if its field has come back to the same node and kind.
 */
final class Link {
    /** The paper's names: a link to a child (UT) or a thread (TH), which may be flagged, marked or tagged. */
    enum Kind {
        UT,
        TH,
        FG,
        TH_FG,
        MK,
        TH_MK,
        TG,
        TH_TG,
        MK_FINAL,
        TH_MK_FINAL;

        private final boolean thread = name().startsWith("TH");
    }

    final Node to;
    final Kind kind;

    private Link(Node to, Kind kind) {
        this.to = to;
        this.kind = kind;
    }

    static Link of(Node to, Kind kind) {
        return new Link(to, kind);
    }

    boolean is(Kind expected, Node target) {
        return kind == expected && to == target;
    }

    boolean isThread() {
        return kind.thread;
    }

    boolean isClean() {
        return kind == Kind.UT || kind == Kind.TH;
    }

    boolean isTagged() {
        return kind == Kind.TG || kind == Kind.TH_TG;
    }

    boolean isMarked() {
        return kind == Kind.MK || kind == Kind.TH_MK || isFinal();
    }

    boolean isFinal() {
        return kind == Kind.MK_FINAL || kind == Kind.TH_MK_FINAL;
    }

    Link cleaned() {
        return recast(Kind.UT, Kind.TH);
    }

    Link flagged() {
        return recast(Kind.FG, Kind.TH_FG);
    }

    Link marked() {
        return recast(Kind.MK, Kind.TH_MK);
    }

    Link tagged() {
        return recast(Kind.TG, Kind.TH_TG);
    }

    Link finalized() {
        return recast(Kind.MK_FINAL, Kind.TH_MK_FINAL);
    }

    private Link recast(Kind child, Kind thread) {
        return of(to, isThread() ? thread : child);
    }
}
