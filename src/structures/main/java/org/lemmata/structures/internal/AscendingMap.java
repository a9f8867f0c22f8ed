package org.lemmata.structures.internal;

import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A concurrent map without nulls, whose views are in the order of its keys and weakly consistent. */
public abstract class AscendingMap<K, V> extends AbstractMap<K, V> {

    /** The entry with the least key above this one, or the first if that is null. Null if there is none. */
    protected abstract Map.@Nullable Entry<K, V> higher(@Nullable K key);

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public boolean isEmpty() {
        return higher(null) == null;
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new View<>(Function.identity());
    }

    @Override
    public Set<K> keySet() {
        return new View<>(Map.Entry::getKey) {
            @Override
            public boolean contains(Object key) {
                return containsKey(key);
            }

            @Override
            public boolean remove(Object key) {
                return AscendingMap.this.remove(key) != null;
            }
        };
    }

    @Override
    public Collection<V> values() {
        Set<V> view = new View<>(Map.Entry::getValue);
        return new AbstractCollection<>() {
            @Override
            public Iterator<V> iterator() {
                return view.iterator();
            }

            @Override
            public Spliterator<V> spliterator() {
                return Spliterators.spliteratorUnknownSize(
                        iterator(), Spliterator.ORDERED | Spliterator.NONNULL | Spliterator.CONCURRENT);
            }

            @Override
            public int size() {
                return view.size();
            }
        };
    }

    private class View<T> extends AbstractSet<T> {
        private final Function<Map.Entry<K, V>, T> part;

        View(Function<Map.Entry<K, V>, T> part) {
            this.part = part;
        }

        @Override
        public Iterator<T> iterator() {
            return new Ascending<>(
                    above(null),
                    entry -> above(entry.getKey()),
                    part,
                    entry -> AscendingMap.this.remove(entry.getKey()));
        }

        @Override
        public Spliterator<T> spliterator() {
            return Ascending.spliterator(iterator());
        }

        @Override
        public int size() {
            return Ascending.count(iterator());
        }

        @Override
        public boolean isEmpty() {
            return above(null) == null;
        }
    }

    /** An entry whose new values are put in the map. */
    private Map.@Nullable Entry<K, V> above(@Nullable K key) {
        Map.Entry<K, V> entry = higher(key);
        return entry == null
                ? null
                : new SimpleEntry<>(entry) {
                    @Override
                    public V setValue(V value) {
                        put(getKey(), value);
                        return super.setValue(value);
                    }
                };
    }
}
