package mail;

/** Two threads can take the same ticket. */
public final class Tickets {
    private volatile int next;

    public int take() {
        int mine = next;
        next = mine + 1; // <b>lost</b>
        return mine;
    }
}
