package org.lemmata.structures.rbt.waitfree;

import static org.lemmata.structures.rbt.waitfree.ValueRecord.ABSENT;

import org.jspecify.annotations.Nullable;
import org.lemmata.structures.internal.Order;

/** Search, insert-or-update and delete, for a thread that has a slot. */
final class Tree {
    final Pointer root = new Pointer(Data.leaf(null, ABSENT));
    final Order order;
    final Slot[] slots;

    Tree(Order order, int threads) {
        this.order = order;
        this.slots = Slot.table(threads);
    }

    @Nullable
    Object get(Slot own, Object key) {
        ValueRecord record = search(own, key);
        return record == ABSENT ? null : record.value();
    }

    @Nullable
    Object put(Slot own, Object key, Object value) {
        ValueRecord record = search(own, key);
        Object before = record == ABSENT ? null : record.update(value, own, slots);
        return before != null ? before : modify(own, key, new ValueRecord(value));
    }

    @Nullable
    Object remove(Slot own, Object key) {
        return search(own, key) == ABSENT ? null : modify(own, key, null);
    }

    private ValueRecord search(Slot own, Object key) {
        Search search = new Search(key);
        own.search = search; // AnnounceSearch
        return search.traverse(root, order);
    }

    /** Goes through the tree, and then helps one slot. Returns the last value of the record that it took out. */
    private @Nullable Object modify(Slot own, Object key, @Nullable ValueRecord record) {
        Operation op = new Operation(key, record, root);
        own.modify = op; // AnnounceOperation
        Position position = root;
        while (position instanceof Pointer pointer) {
            advance(op, pointer);
            position = op.position; // ReadPosition
        }
        helpInTurn(slots[own.turn]);
        own.turn = (own.turn + 1) % slots.length;
        if (position instanceof Position.Failure failure) {
            failure.rethrow();
        }
        return position == ABSENT ? null : ((ValueRecord) position).update(null, own, slots);
    }

    private void helpInTurn(Slot slot) {
        Search search = slot.search; // ReadSearchTable
        if (search != null) {
            search.help(root, order);
        }
        Operation op = slot.modify; // ReadModifyTable
        while (op != null && op.position == root) { // CheckOtherWaiting
            advance(op, root);
        }
    }

    /** Takes the operation one step on, or whichever has the root. */
    private void advance(Operation op, Pointer pointer) {
        Data data = pointer.data; // ReadAnchor
        if (data.isOwned()) {
            // Below the root, another owner means that op has moved on. That one may be half through a slide.
            if (pointer == root || data.op == op) {
                Transaction.transact(order, pointer, data);
            }
            return;
        }
        data.announce(pointer);
        // If it has been through the root already, its position shows that by now.
        if (pointer == root && op.position == root) { // CheckWaiting
            Data owned = data.ownedBy(op);
            if (Pointer.DATA.compareAndSet(root, data, owned)) { // Inject
                Transaction.transact(order, root, owned);
            }
        }
    }
}
