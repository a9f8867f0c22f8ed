package org.lemmata.checker.internal.base.instrument;

import static java.util.Map.entry;

import java.lang.invoke.VarHandle;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes and methods outside the project that lock-step understands. Any other may hide an access. */
public final class Jdk {
    /** What kind of object a class makes, as far as that is not the project's own doing. */
    public enum Kind {
        /** It has no state that changes. */
        VALUE,
        ATOMIC,
        /** An array, or a collection that is not safe for threads. */
        PLAIN,
        /** An iterator, an entry or a view, whose state is that of some plain object. */
        VIEW,
        UNKNOWN
    }

    private static final String ATOMICS = "java.util.concurrent.atomic.Atomic";
    private static final String NUMBER = ATOMICS + "(Boolean|Integer|Long)";
    private static final String ATOMIC = "(" + ATOMICS + "[\\w$]+|java.lang.invoke.VarHandle)";
    private static final String MODE = "(Plain|Opaque|Acquire|Release|Volatile)?";

    private static final String VALUE = anyOf(
            "java.lang.(String|Boolean|Byte|Short|Character|Integer|Long|Float|Double|Number|Enum|Record|Throwable)",
            "java.lang.(Class|Iterable|ThreadLocal(\\$\\w+)?)|java.math.Big(Integer|Decimal)",
            "java.util.(Objects|Optional\\w*|Comparator|Comparators\\$\\w+|function.\\w+)",
            "java.util.(Collection|List|Set|Map|Map\\$Entry|Iterator|Abstract(Collection|List|Set|Map|Queue))",
            "java.util.(ImmutableCollections\\$.+|KeyValueHolder|Collections\\$(Empty|Singleton|Copies|Reverse)\\w*)",
            "java.util.stream.(?!StreamSupport).+",
            Immutable.class.getName());
    private static final String PLAIN = anyOf(
            "java.lang.StringBuilder",
            "java.util.(ArrayList|LinkedList|ArrayDeque|PriorityQueue|BitSet|StringJoiner|AbstractMap\\$Simple\\w+)",
            "java.util.((Hash|LinkedHash|IdentityHash|Tree|Enum)Map|(Hash|LinkedHash|Tree|\\w*Enum)Set)");
    private static final String VIEW =
            anyOf(PLAIN + "\\$.+", "java.util.(Arrays|AbstractList)\\$.+", "java.util.Collections\\$Unmodifiable.+");
    private static final String LOOKS = anyOf(
            "get(OrDefault|First|Last|Key|Value)?|peek\\w*|element|first(Key)?|last(Key)?|(floor|ceiling|higher|lower)(Key)?",
            "size|length|isEmpty|contains\\w*|(lastI|i)ndexOf|charAt|substring|cardinality|nextSetBit",
            "(listI|descendingI|i)terator|hasNext|next|forEach\\w*|spliterator|stream|keySet|values|entrySet|subList",
            "equals|hashCode|toString|toArray|clone");

    /** By {@code class#method}. The first that matches counts. */
    private static final List<Map.Entry<Pattern, Effect>> CALLS = List.of(
            rule(Effect.UNKNOWN, ".*#parallel.*", "java.lang.Throwable#(addSuppressed|initCause|setStackTrace)"),
            rule(
                    Effect.NONE,
                    VALUE + "#.*",
                    anyOf(PLAIN, "java.util.concurrent.(atomic.|locks.|Concurrent).+") + "#<init>",
                    ATOMIC + "#(length|newUpdater|\\w+Fence)",
                    "java.lang.Object#(<init>|getClass|equals|toString)",
                    "java.lang.(Strict)?Math#(?!random).*",
                    "java.lang.System#arraycopy",
                    "java.util.(Arrays|Collections)#(?!shuffle).*",
                    "java.lang.Thread#(currentThread|onSpinWait|yield|sleep|interrupted|getId|threadId|getName)",
                    "java.util.concurrent.(locks.LockSupport#parkNanos|TimeUnit#(to\\w+|convert|sleep))",
                    "java.lang.invoke.MethodHandles(\\$Lookup)?#(lookup|privateLookupIn|\\w+VarHandle)",
                    "java.lang.reflect.\\w+#(setAccessible|getName)",
                    "java.io.PrintStream#(print|println|printf|format|flush)"),
            rule(
                    Effect.READ,
                    ATOMIC + "#(get" + MODE + "|getReference|getStamp|isMarked)",
                    NUMBER + "#(toString|(byte|short|int|long|float|double)Value)"),
            rule(
                    Effect.WRITE,
                    ATOMIC + "#(set|lazySet|compareAnd(Set|Exchange)|(increment|decrement|add)AndGet)" + MODE,
                    ATOMIC + "#getAnd(Set|Add|Increment|Decrement|Bitwise(Or|And|Xor))" + MODE),
            rule(Effect.WEAK_WRITE, ATOMIC + "#(weakCompareAndSet" + MODE + "|attemptMark|attemptStamp)"),
            rule(Effect.UPDATE, ATOMIC + "#(getAnd(Update|Accumulate)|(update|accumulate)AndGet)"),
            rule(Effect.PLAIN_READ, anyOf(PLAIN, VIEW, "\\[.*") + "#" + LOOKS),
            rule(Effect.PLAIN_WRITE, anyOf(PLAIN, VIEW) + "#(?!wait|notify).*"));

    private static final ClassValue<Kind> KINDS = new ClassValue<>() {
        @Override
        protected Kind computeValue(Class<?> type) {
            String name = name(base(type));
            if (type.isArray() || name.matches(PLAIN)) {
                return Kind.PLAIN;
            } else if (type.isEnum() || name.matches(VALUE + "|java.lang.Object")) {
                return Kind.VALUE;
            }
            return name.matches(ATOMIC) ? Kind.ATOMIC : name.matches(VIEW) ? Kind.VIEW : Kind.UNKNOWN;
        }
    };

    private Jdk() {}

    static Effect effect(Class<?> owner, String method) {
        String call = name(owner) + "#" + method;
        return CALLS.stream()
                .filter(rule -> rule.getKey().matcher(call).matches())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Effect.UNKNOWN);
    }

    public static Kind kind(Object object) {
        return KINDS.get(object.getClass());
    }

    /** Whether it keeps a position, and so changes as it is used, even if what it runs over cannot. */
    public static boolean isCursor(@Nullable Object object) {
        return object instanceof Iterator
                || object instanceof Spliterator
                || object instanceof Stream.Builder
                || object instanceof IntStream.Builder
                || object instanceof LongStream.Builder
                || object instanceof DoubleStream.Builder;
    }

    /** The class itself, or the nearest of its superclasses that is not the project's. */
    static Class<?> base(Class<?> type) {
        return InstrumentingLoader.defined(type)
                ? base(type.isInterface() ? Object.class : type.getSuperclass())
                : type;
    }

    /** A lambda goes by the class that made it. */
    private static String name(Class<?> type) {
        if (VarHandle.class.isAssignableFrom(type)) {
            return VarHandle.class.getName();
        }
        if (Immutable.class.isAssignableFrom(type) && !InstrumentingLoader.defined(type)) {
            return Immutable.class.getName();
        }
        boolean thrown =
                Throwable.class.isAssignableFrom(type) && type.getName().startsWith("java.");
        return thrown ? Throwable.class.getName() : type.getName().replaceFirst("\\$\\$Lambda.*", "");
    }

    private static Map.Entry<Pattern, Effect> rule(Effect effect, String... calls) {
        return entry(Pattern.compile(anyOf(calls)), effect);
    }

    private static String anyOf(String... patterns) {
        return "(" + String.join("|", patterns) + ")";
    }
}
