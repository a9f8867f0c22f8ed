package demo;

public final class Doubling {
    private int total;

    public synchronized void add(int amount) {
        total += 2 * amount;
    }

    public synchronized int total() {
        return total;
    }
}
