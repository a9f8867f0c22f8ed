package org.lemmata.checker.internal.output.trace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lemmata.checker.internal.base.tla.Value;

/** A state of a specification that is written on the kit's {@code Machine}, whose variables have known meanings. */
public record MachineState(Map<String, Value> values) {
    /** The label of the step with which an operation starts. */
    public static final String CALL = "Call";

    private static final Set<String> VARIABLES =
            Set.of("node", "top", "script", "stack", "pc", "result", "kept", "possible", "reshaped");
    private static final Value FIRST = new Value.Atom("1");

    /** What a step does to one field of one node: read, await, write, cas or increment. */
    public record Access(String does, Value of, Value field) {}

    public static Optional<MachineState> of(Map<String, Value> values) {
        return Optional.of(new MachineState(values))
                .filter(state -> values.keySet().containsAll(VARIABLES));
    }

    static boolean owns(String variable) {
        return VARIABLES.contains(variable);
    }

    List<Value> processes() {
        return keys(variable("pc"));
    }

    Optional<String> label(Value process) {
        return at(variable("pc"), process).map(MachineState::word);
    }

    /** The frame that the process is about to run. */
    Optional<Value> frame(Value process) {
        return at(variable("stack"), process, FIRST);
    }

    Optional<Access> access(Value process) {
        return frame(process)
                .flatMap(frame -> field(frame, "does")
                        .flatMap(does -> field(frame, "of")
                                .flatMap(of -> field(frame, "field").map(field -> new Access(word(does), of, field)))));
    }

    /** The one process whose access has changed the heap. Nothing else tells who stepped if it then makes that access again. */
    Optional<Value> writer(MachineState after) {
        List<Value> writers = processes().stream()
                .filter(process -> access(process)
                        .filter(access -> !access.does().matches("read|await")
                                && !held(access).equals(after.held(access)))
                        .isPresent())
                .toList();
        return writers.size() == 1 ? Optional.of(writers.get(0)) : Optional.empty();
    }

    Optional<Value> held(Access access) {
        return at(variable("node"), access.of(), access.field());
    }

    /** Such as {@code queue.tail}, {@code slots[0]} or {@code node[20].left}. */
    String place(Access access) {
        return name(access.of()) + selector(at(variable("node"), access.of()), access.field());
    }

    String name(Value node) {
        return node instanceof Value.Atom atom && atom.text().matches("\"\\p{L}\\w*\"")
                ? atom.unquoted()
                : "node[" + node + "]";
    }

    /** The operations that a process has yet to finish, as calls. */
    List<String> script(Value process) {
        return at(variable("script"), process).stream()
                .flatMap(script -> keys(script).stream().flatMap(index -> at(script, index).stream()))
                .map(MachineState::call)
                .toList();
    }

    Optional<String> result(Value process) {
        return at(variable("result"), process, FIRST)
                .map(result -> result.equals(new Value.Atom("Null")) ? "null" : result.toString());
    }

    boolean hasNoLinearization() {
        return variable("possible").equals(new Value.SetOf(List.of()));
    }

    /** The state of the sequential specification, if only one is possible. */
    Optional<Value> abstractState() {
        return variable("possible") instanceof Value.SetOf ways
                        && ways.members().size() == 1
                ? field(ways.members().get(0), "state")
                : Optional.empty();
    }

    /** Every operation has a key. A queue's poll and flush have no use for it, and an offer whose key is 0 stores its own id. */
    private static String call(Value operation) {
        String kind = field(operation, "kind").map(MachineState::word).orElse("?");
        String key = field(operation, "key").map(Value::toString).orElse("");
        String argument = !key.equals("0")
                ? key
                : switch (kind) {
                    case "poll", "flush" -> "";
                    case "offer" -> field(operation, "id").map(Value::toString).orElse(key);
                    default -> key;
                };
        return kind + "(" + argument + ")";
    }

    private Value variable(String name) {
        return values.getOrDefault(name, new Value.Function(Map.of()));
    }

    private static String selector(Optional<Value> owner, Value key) {
        return owner.orElse(key) instanceof Value.Function function ? function.selector(key) : "[" + key + "]";
    }

    static Optional<Value> field(Value record, String name) {
        return at(record, new Value.Atom('"' + name + '"'));
    }

    static Optional<Value> at(Value value, Value... keys) {
        Optional<Value> part = Optional.of(value);
        for (Value key : keys) {
            part = part.map(whole -> whole instanceof Value.Function function
                    ? function.entries().get(key)
                    : null);
        }
        return part;
    }

    static List<Value> keys(Value value) {
        return value instanceof Value.Function function
                ? List.copyOf(function.entries().keySet())
                : List.of();
    }

    static String word(Value value) {
        return value instanceof Value.Atom atom ? atom.unquoted() : value.toString();
    }
}
