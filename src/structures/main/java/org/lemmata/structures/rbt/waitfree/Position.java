package org.lemmata.structures.rbt.waitfree;

/** Where an operation is: at a pointer node, or finished with the record that its key had, or failed. */
sealed interface Position permits Pointer, ValueRecord, Position.Failure {

    /** The comparator threw this, perhaps in a helper's thread. */
    record Failure(Throwable cause) implements Position {
        /** Running out of memory or stack says nothing of the key, and is left to the thread that did. */
        static Failure of(Throwable thrown) {
            if (thrown instanceof VirtualMachineError error) {
                throw error;
            }
            return new Failure(thrown);
        }

        @SuppressWarnings("unchecked") // A comparator from another language can throw a checked exception.
        <T extends Throwable> void rethrow() throws T {
            throw (T) cause;
        }
    }
}
