package org.lemmata.stm;

import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Abbreviation;
import org.lemmata.structures.internal.Order;
import org.lemmata.structures.internal.Part;
import org.lemmata.structures.internal.Side;
import org.lemmata.structures.internal.Window;
import org.multiverse.api.StmUtils;
import org.multiverse.api.Txn;
import org.multiverse.api.references.TxnRef;

/** One window of an insert or, with no value, of a delete. */
final class Step extends Window<TxnRef<Data>> {
    private final Txn txn;
    private final @Nullable Object value;
    private @Nullable TxnRef<Data> nextCopy;

    Step(Txn txn, Order order, Object key, @Nullable Object value) {
        super(order, key, value != null);
        this.txn = txn;
        this.value = value;
    }

    /** Returns the next anchor, or null if the operation is over. A trivial transaction writes nothing. */
    @Nullable
    TxnRef<Data> apply(TxnRef<Data> anchor) {
        Part<TxnRef<Data>> window = transform(shut(anchor));
        Part<TxnRef<Data>> next = next();
        if (!changed()) {
            return next == null ? null : next.source();
        }
        anchor.set(txn, build(window));
        return nextCopy;
    }

    @Override
    protected void read(Part<TxnRef<Data>> shut) {
        Data data = shut.source().get(txn);
        if (data.isLeaf()) {
            shut.openLeaf(data.key());
        } else {
            shut.openBranch(
                    data.branchKey(),
                    Abbreviation.of(data.branchKey()),
                    shut(data.child(Side.LEFT)),
                    shut(data.child(Side.RIGHT)));
        }
    }

    private Part<TxnRef<Data>> shut(TxnRef<Data> pointer) {
        Data data = pointer.get(txn);
        return Part.shut(pointer, data.red(), data.isLeaf());
    }

    private Data build(Part<TxnRef<Data>> part) {
        if (part.isLeaf()) {
            return part.isNew()
                    ? Data.leaf(part.leafKey(), value)
                    : part.source().get(txn);
        }
        return new Data(
                part.isRed(),
                part.branchKey(),
                null,
                pointerTo(part.child(Side.LEFT)),
                pointerTo(part.child(Side.RIGHT)));
    }

    private TxnRef<Data> pointerTo(Part<TxnRef<Data>> part) {
        TxnRef<Data> pointer = part.isOpen() ? StmUtils.newTxnRef(build(part)) : part.source();
        if (part == next()) {
            nextCopy = pointer;
        }
        return pointer;
    }
}
