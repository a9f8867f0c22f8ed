package org.lemmata.structures.queue;

/**
 * What {@code explore} calls to check {@link Seats}. It is in that package because {@code explore} cannot call a constructor
 * by reflection. A borrower uses plain data of its seat, so there is a data race unless each loan happens before the next.
 */
public final class ExploredSeats {
    private final Seats seats;
    private final boolean[] inUse;

    public ExploredSeats(int count) {
        seats = new Seats(count);
        inUse = new boolean[count];
    }

    public void borrow() {
        int seat = seats.take();
        if (inUse[seat]) {
            throw new AssertionError("Seat " + seat + " is lent twice");
        }
        inUse[seat] = true;
        inUse[seat] = false;
        seats.giveBack(seat);
    }

    /** The specification, for no more threads than seats: nobody is refused. */
    public static final class Sequential {
        public void borrow() {}
    }
}
