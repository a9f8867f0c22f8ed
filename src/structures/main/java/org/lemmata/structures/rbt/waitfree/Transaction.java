package org.lemmata.structures.rbt.waitfree;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Order;
import org.lemmata.structures.internal.Part;
import org.lemmata.structures.internal.Side;
import org.lemmata.structures.internal.Window;

/**
 * One try at one window transaction of the operation that owns a pointer node.
 *
 * <p>All operations enter at the root, and none passes another. A thread first helps every earlier operation out of
 * the window, so all who try in time see the same window and make the same swap. One that has been overtaken may see
 * anything, but its swaps fail.
 */
final class Transaction extends Window<Transaction.Seen> {
    private final Order order;
    private final Pointer pointer;
    private final Data data;
    private final Operation op;

    /** The copy of the next anchor, once it has been made. */
    private @Nullable Pointer nextCopy;

    /** A pointer node, and what it held. */
    record Seen(Pointer pointer, Data data) {
        Part<Seen> shut() {
            return Part.shut(this, data.red, data.isLeaf());
        }
    }

    /** Unwinds the rules when there is nothing left to do. */
    private static final class Overtaken extends RuntimeException {
        Overtaken() {
            super(null, null, false, false);
        }
    }

    private Transaction(Order order, Pointer pointer, Data data, Operation op) {
        super(order, op.key, op.record != null);
        this.order = order;
        this.pointer = pointer;
        this.data = data;
        this.op = op;
    }

    /** When it returns, the transaction has been done by somebody. {@code data} must be owned. */
    static void transact(Order order, Pointer pointer, Data data) {
        new Transaction(order, pointer, data, requireNonNull(data.op)).run();
    }

    private void run() {
        Part<Seen> window;
        try {
            window = transform(new Seen(pointer, data).shut());
        } catch (Overtaken e) {
            return;
        } catch (Throwable e) {
            // A key that cannot be compared must not block the tree, nor fail a helper.
            release(data, Position.Failure.of(e));
            return;
        }
        Part<Seen> next = next();
        if (changed()) {
            Data copy = build(window);
            release(copy, nextCopy != null ? nextCopy : found() ? recordOf(leaf()) : ValueRecord.ABSENT);
        } else if (next == null) {
            release(data, ValueRecord.ABSENT);
        } else if (pointer.data == data) { // ConfirmSlide
            // Without that test, a late helper could take a node for an operation that has gone past it.
            Seen to = next.source();
            Pointer.DATA.compareAndSet(to.pointer, to.data, to.data.ownedBy(op)); // Acquire
            release(data, to.pointer);
        }
    }

    private void release(Data window, Position next) {
        Data left = window.leftBy(op, next);
        if (Pointer.DATA.compareAndSet(pointer, data, left)) { // Release
            left.announce(pointer);
        }
    }

    @Override
    protected void read(Part<Seen> shut) {
        Data node = shut.source().data;
        if (node.isLeaf()) {
            shut.openLeaf(node.key);
        } else {
            shut.openBranch(node.branchKey(), node.brief, look(node.child(Side.LEFT)), look(node.child(Side.RIGHT)));
        }
    }

    private Part<Seen> look(Pointer child) {
        while (true) {
            Data seen = child.data; // Look
            if (seen.op == op) {
                release(data, child); // Another helper is half through a slide.
                throw new Overtaken();
            }
            if (!seen.isOwned()) {
                seen.announce(child);
                return new Seen(child, seen).shut();
            }
            // A helper that has been overtaken could otherwise help later operations without end.
            if (pointer.data != data) { // ConfirmWindow
                throw new Overtaken();
            }
            transact(order, child, seen);
        }
    }

    private Data build(Part<Seen> part) {
        if (part.isLeaf()) {
            return Data.leaf(part.leafKey(), recordOf(part));
        }
        return Data.branch(
                part.isRed(),
                part.branchKey(),
                part.brief(),
                pointerTo(part.child(Side.LEFT)),
                pointerTo(part.child(Side.RIGHT)));
    }

    private Pointer pointerTo(Part<Seen> part) {
        if (!part.isOpen()) {
            return part.source().pointer;
        }
        if (part != next()) {
            return new Pointer(build(part));
        }
        nextCopy = new Pointer(build(part).ownedBy(op));
        return nextCopy;
    }

    private ValueRecord recordOf(Part<Seen> leaf) {
        return leaf.isNew() ? requireNonNull(op.record) : leaf.source().data.record();
    }
}
