package demo;

import java.util.concurrent.atomic.AtomicReference;

class Roll {
    final AtomicReference<Node> top = new AtomicReference<>();
    final int signers;

    static final class Node {
        final Node next;
        final int length;

        Node(Node next) {
            this.next = next;
            this.length = next == null ? 1 : next.length + 1;
        }
    }

    Roll(int signers) {
        this.signers = signers;
    }

    boolean sign() {
        Node seen;
        do {
            seen = top.get(); // Read
        } while (!top.compareAndSet(seen, new Node(seen))); // Sign
        while (top.get().length < signers) { // Wait
            Thread.onSpinWait();
        }
        return seen == null;
    }

    void unused() {}
}
