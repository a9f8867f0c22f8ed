package demo;

public class Driver {
    public static void main(String[] arguments) throws InterruptedException {
        Counter counter = new Counter();
        Thread other = new Thread(() -> counter.pass());
        other.start();
        counter.pass();
        other.join();
        if (counter.pass() != Integer.parseInt(arguments[0]) + 1) {
            throw new AssertionError("lost");
        }
    }
}
