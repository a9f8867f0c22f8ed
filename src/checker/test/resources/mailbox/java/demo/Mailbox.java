package demo;

import java.util.concurrent.atomic.AtomicBoolean;

/** Hands one letter from one thread to another. */
public class Mailbox {
    private final AtomicBoolean full = new AtomicBoolean();
    private final int none;
    private int letter;

    public Mailbox(int none) {
        this.none = none;
    }

    public void put(int next) {
        letter = next;
        full.setRelease(true);
    }

    public int take() {
        return full.getAcquire() ? letter : none;
    }
}
