package org.lemmata.checker.internal.engines.lockstep;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.instrument.InstrumentingLoader;
import org.lemmata.checker.internal.base.instrument.Jdk;

/** The objects behind one path's iterators, views and streams, which reach them long after they were made. */
final class Views {
    private final IdentityHashMap<Object, Object> behindViews = new IdentityHashMap<>();
    private final IdentityHashMap<Object, List<Object>> behindStreams = new IdentityHashMap<>();

    void clear() {
        behindViews.clear();
        behindStreams.clear();
    }

    /** Learns from what a call of the JDK returned. */
    void learn(@Nullable Object[] operands, Object result) {
        Object source = operands.length > 0 ? operands[0] : null;
        if (result instanceof BaseStream) {
            behindStreams.putIfAbsent(
                    result, Stream.of(operands).flatMap(this::sourcesIn).toList());
        } else if (source != null
                && Jdk.kind(result) == Jdk.Kind.VIEW
                && !InstrumentingLoader.defined(source.getClass())
                && Jdk.kind(source) != Jdk.Kind.ATOMIC) {
            behindViews.putIfAbsent(result, behindViews.getOrDefault(source, source));
        }
    }

    private Stream<Object> sourcesIn(@Nullable Object operand) {
        if (operand == null || operand instanceof BaseStream) {
            return behindStream(operand).stream();
        }
        Jdk.Kind kind = Jdk.kind(operand);
        return kind == Jdk.Kind.PLAIN || kind == Jdk.Kind.VIEW ? Stream.of(operand) : Stream.empty();
    }

    /** Null if that is not known. */
    @Nullable
    Object behind(Object view) {
        return behindViews.get(view);
    }

    /** Nothing, for what is no stream. */
    List<Object> behindStream(@Nullable Object operand) {
        return operand instanceof BaseStream ? behindStreams.getOrDefault(operand, List.of()) : List.of();
    }
}
