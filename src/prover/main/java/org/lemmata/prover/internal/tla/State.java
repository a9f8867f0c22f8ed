package org.lemmata.prover.internal.tla;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lemmata.prover.internal.values.Refusal;
import org.lemmata.prover.internal.values.Value;

/** The values of the variables, before and after a step, as far as they are known. It never changes. */
public final class State {
    /** Stands for a variable that the proof does not follow. */
    public static final Supplier<Value> LEFT_OUT = () -> Value.UNDEFINED;

    /** The same, for one that a step is known to leave as it is. */
    public static final Supplier<Value> LEFT_OUT_UNCHANGED = () -> Value.UNDEFINED;

    /** For a variable that a specification may not read. */
    public static final Supplier<Value> NOT_INITIALISED = () -> {
        throw new Refusal("an original that uses a variable to which its initial predicate gives no value");
    };

    public static final State NONE = new State(Map.of(), Map.of());

    public final Map<String, Supplier<Value>> now;
    public final Map<String, Supplier<Value>> next;
    private @Nullable State primed;

    public State(Map<String, Supplier<Value>> now, Map<String, Supplier<Value>> next) {
        this.now = now;
        this.next = next;
    }

    public static boolean isLeftOut(Supplier<Value> variable) {
        return variable.equals(LEFT_OUT) || variable.equals(LEFT_OUT_UNCHANGED);
    }

    public State primed() {
        if (primed == null) {
            primed = new State(next, Map.of());
        }
        return primed;
    }

    public State with(String variable, boolean isNext, Supplier<Value> value) {
        Map<String, Supplier<Value>> more = new LinkedHashMap<>(isNext ? next : now);
        more.put(variable, value);
        return isNext ? new State(now, more) : new State(more, next);
    }
}
