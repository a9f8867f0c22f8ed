package org.lemmata.checker.internal.engines.explore.standin;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps each thread's values in a list, since the real table goes by hash codes and weak references. */
class ThreadLocalStandIn<T> {
    static final class Entry {
        final Object key;
        final @Nullable Entry next;
        boolean present;

        @Nullable
        Object value;

        Entry(Object key, @Nullable Entry next) {
            this.key = key;
            this.next = next;
        }
    }

    static <S> ThreadLocalStandIn<S> withInitial(Supplier<? extends S> first) {
        return new ThreadLocalStandIn<>() {
            @Override
            protected S initialValue() {
                return first.get();
            }
        };
    }

    protected @Nullable T initialValue() {
        return null;
    }

    public @Nullable Object get() {
        Entry entry = entry();
        if (!entry.present) {
            entry.value = initialValue();
            entry.present = true;
        }
        return entry.value;
    }

    public void set(T value) {
        Entry entry = entry();
        entry.value = value;
        entry.present = true;
    }

    public void remove() {
        entry().present = false;
    }

    private Entry entry() {
        ThreadStandIn thread = Primitives.currentThread();
        Entry first = thread.locals;
        for (Entry entry = first; entry != null; entry = entry.next) {
            if (entry.key == this) {
                return entry;
            }
        }
        Entry added = new Entry(this, first);
        thread.locals = added;
        return added;
    }
}
