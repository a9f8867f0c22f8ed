package org.lemmata.structures.internal;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A weakly consistent iterator that searches for each element, one step ahead.
 *
 * @param <T> what a search finds
 * @param <E> the type of the elements
 */
public final class Ascending<T, E> implements Iterator<E> {
    private final Function<T, @Nullable T> successor;
    private final Function<T, E> shown;
    private final Consumer<T> remover;
    private @Nullable T next;
    private @Nullable T last;

    public Ascending(@Nullable T first, Function<T, @Nullable T> successor, Function<T, E> shown, Consumer<T> remover) {
        this.next = first;
        this.successor = successor;
        this.shown = shown;
        this.remover = remover;
    }

    /** It promises no size, since that can change as it goes. */
    public static <T> Spliterator<T> spliterator(Iterator<T> elements) {
        return Spliterators.spliteratorUnknownSize(
                elements, Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL | Spliterator.CONCURRENT);
    }

    public static int count(Iterator<?> elements) {
        int count = 0;
        for (; elements.hasNext() && count < Integer.MAX_VALUE; elements.next()) {
            count++;
        }
        return count;
    }

    @Override
    public boolean hasNext() {
        return next != null;
    }

    @Override
    public E next() {
        T element = next;
        if (element == null) {
            throw new NoSuchElementException();
        }
        next = successor.apply(element);
        last = element;
        return shown.apply(element);
    }

    @Override
    public void remove() {
        if (last == null) {
            throw new IllegalStateException("next has not been called since the last remove");
        }
        remover.accept(last);
        last = null;
    }
}
