package demo;

/** What a mailbox does when calls take turns. */
public class Slot {
    private int letter;

    public Slot(int none) {
        letter = none;
    }

    public void put(int next) {
        letter = next;
    }

    public int take() {
        return letter;
    }
}
