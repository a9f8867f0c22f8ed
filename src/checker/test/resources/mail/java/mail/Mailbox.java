package mail;

/** Whoever sees the flag sees the letter. */
public final class Mailbox {
    private int letter;
    private volatile boolean full;

    public void post() {
        letter = 7;
        full = true;
    }

    public int read() {
        if (!full) {
            return -1;
        }
        return letter;
    }
}
