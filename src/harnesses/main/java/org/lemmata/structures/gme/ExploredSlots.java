package org.lemmata.structures.gme;

/**
 * What {@code explore} calls to check {@link Slots}. It is in that package because {@code explore} cannot call a constructor
 * by reflection.
 *
 * <p>A borrower uses plain data that belongs to its slot, as the lock uses a slot's {@link Pools}. So there is a data race
 * unless each loan of a slot happens before the next.
 */
public final class ExploredSlots {
    private static final int CLIENTS = 3;

    private final Slots slots;
    private final boolean[] inUse;
    private final int[] borrowed = new int[CLIENTS];

    public ExploredSlots(int count) {
        slots = new Slots(count);
        inUse = new boolean[count + 1];
    }

    /** Returns false if all are taken. */
    public boolean take(int client, int preferred) {
        int slot;
        try {
            slot = slots.take(preferred);
        } catch (IllegalStateException allTaken) {
            return false;
        }
        if (inUse[slot]) {
            throw new AssertionError("Slot " + slot + " is lent twice");
        }
        inUse[slot] = true;
        borrowed[client] = slot;
        return true;
    }

    /** Does nothing if the client was refused. */
    public void giveBack(int client) {
        int slot = borrowed[client];
        if (slot != 0) {
            borrowed[client] = 0;
            inUse[slot] = false;
            slots.giveBack(slot);
        }
    }

    /** The specification: a client is refused just when every slot is taken. */
    public static final class Sequential {
        private final boolean[] hasSlot = new boolean[CLIENTS];
        private int free;

        public Sequential(int count) {
            free = count;
        }

        public boolean take(int client, int preferred) {
            if (free == 0) {
                return false;
            }
            free--;
            hasSlot[client] = true;
            return true;
        }

        public void giveBack(int client) {
            if (hasSlot[client]) {
                hasSlot[client] = false;
                free++;
            }
        }
    }
}
