package org.lemmata.kit.set;

import java.util.Set;

/**
 * What Java PathFinder runs on a set. The first argument lists the keys to start with, and each other is a thread's operations,
 * such as {@code R20 C20}. Each key's history must be linearizable, up to a last look at it when all are done.
 * Keys are from 1 to 99, and there is at least one to start with.
 */
public final class Race {
    private static final int KEYS = 100;

    private Race() {}

    public static void run(Set<Integer> set, String[] arguments) throws InterruptedException {
        // Classes are loaded now, and not in every interleaving.
        set.add(0);
        set.remove(0);
        KeyHistory unused = new KeyHistory(1, 0);
        unused.call(0, Operation.Kind.ADD);
        unused.returns(0, false);
        KeyHistory[] histories = new KeyHistory[KEYS];
        Client[] threads = new Client[arguments.length - 1];
        for (String word : arguments[0].split(" ", -1)) {
            set.add(Integer.valueOf(word));
            histories[Integer.parseInt(word)] = new KeyHistory(threads.length, 1);
        }
        for (int thread = 0; thread < threads.length; thread++) {
            String[] words = arguments[thread + 1].split(" ", -1);
            Operation[] script = new Operation[words.length];
            for (int i = 0; i < words.length; i++) {
                script[i] = Operation.parse(words[i]);
                if (histories[script[i].key()] == null) {
                    histories[script[i].key()] = new KeyHistory(threads.length, 0);
                }
            }
            threads[thread] = new Client(set, histories, thread, script);
        }
        for (Thread thread : threads) {
            thread.start();
        }
        for (Thread thread : threads) {
            thread.join();
        }
        for (int key = 0; key < KEYS; key++) {
            if (histories[key] != null) {
                threads[0].perform(new Operation(Operation.Kind.CONTAINS, key));
            }
        }
    }

    private static final class Client extends Thread {
        private final Set<Integer> set;
        private final KeyHistory[] histories;
        private final int thread;
        private final Operation[] script;

        Client(Set<Integer> set, KeyHistory[] histories, int thread, Operation[] script) {
            this.set = set;
            this.histories = histories;
            this.thread = thread;
            this.script = script;
        }

        @Override
        public void run() {
            for (Operation operation : script) {
                perform(operation);
            }
        }

        private void perform(Operation operation) {
            KeyHistory history = histories[operation.key()];
            synchronized (history) {
                history.call(thread, operation.kind());
            }
            boolean present = operation.applyTo(set) != (operation.kind() == Operation.Kind.ADD);
            synchronized (history) {
                if (!history.returns(thread, present)) {
                    throw new AssertionError("The history of key " + operation.key() + " is not linearizable");
                }
            }
        }
    }
}
