package org.lemmata.harnesses.set;

import java.util.Set;

/**
 * What Java PathFinder runs on a set. The first argument lists the keys to start with, and each other is a thread's operations,
 * such as {@code R20 C20}. Each key's history must be linearizable, up to a last look at it when all are done.
 */
public final class Race extends Thread {
    private static final int KEYS = 100;

    private final Set<Integer> set;
    private final KeyHistory[] histories;
    private final int thread;
    private final Operation[] script;

    private Race(Set<Integer> set, KeyHistory[] histories, int thread, Operation[] script) {
        this.set = set;
        this.histories = histories;
        this.thread = thread;
        this.script = script;
    }

    public static void run(Set<Integer> set, String[] arguments) throws InterruptedException {
        // Classes are loaded now, and not in every interleaving.
        set.add(0);
        set.remove(0);
        KeyHistory[] histories = new KeyHistory[KEYS];
        Race[] threads = new Race[arguments.length - 1];
        for (String word : arguments[0].split(" ", -1)) {
            set.add(Integer.valueOf(word));
            histories[Integer.parseInt(word)] = new KeyHistory(threads.length, true);
        }
        for (int thread = 0; thread < threads.length; thread++) {
            String[] words = arguments[thread + 1].split(" ", -1);
            Operation[] script = new Operation[words.length];
            for (int i = 0; i < words.length; i++) {
                script[i] = Operation.parse(words[i]);
                if (histories[script[i].key()] == null) {
                    histories[script[i].key()] = new KeyHistory(threads.length, false);
                }
            }
            threads[thread] = new Race(set, histories, thread, script);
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
        boolean result = operation.applyTo(set);
        synchronized (history) {
            if (!history.returns(thread, result)) {
                throw new AssertionError("The history of key " + operation.key() + " is not linearizable");
            }
        }
    }
}
