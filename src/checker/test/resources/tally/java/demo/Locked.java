package demo;

public final class Locked {
    private int total;

    public synchronized void add(int amount) {
        total += amount;
    }

    public synchronized int total() {
        return total;
    }
}
