package org.lemmata.checker.internal.base.tla;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;

/** A TLA+ value, as TLC prints it. {@code toString} gives TLA+ again, on one line. */
public sealed interface Value {

    /**
     * Reads a state: a conjunction of equations, one for each variable.
     *
     * @throws IllegalArgumentException if the text is not one
     */
    static Map<String, Value> parseState(String text) {
        return new ValueParser(text).state();
    }

    /** Reads one value; otherwise as {@link #parseState}. */
    static Value parse(String text) {
        return parseState("x = " + text).values().iterator().next();
    }

    /** The same, but what cannot be taken apart is kept as text. */
    static Value parseOrText(String text) {
        try {
            return parse(text);
        } catch (IllegalArgumentException e) {
            return new Atom(text);
        }
    }

    /** A number, an interval, a Boolean, a model value, or a string with its quotes. */
    record Atom(String text) implements Value {
        public boolean isString() {
            return text.startsWith("\"");
        }

        /** Whether this is written so, with or without quotes. */
        public boolean is(String word) {
            return text.equals(word) || (isString() && text.length() == word.length() + 2 && text.startsWith(word, 1));
        }

        public String unquoted() {
            return isString() ? text.substring(1, text.length() - 1) : text;
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /** A set, in TLC's order. */
    record SetOf(List<Value> members) implements Value {
        @Override
        public String toString() {
            return members.stream().map(Value::toString).collect(joining(", ", "{", "}"));
        }
    }

    /** A function, which is also what sequences and records are. */
    record Function(Map<Value, Value> entries) implements Value {

        /** How the entry at a key is selected: {@code .name} in a record, otherwise {@code [key]}. */
        public String selector(Value key) {
            return isRecord() ? "." + ((Atom) key).unquoted() : "[" + key + "]";
        }

        public boolean isRecord() {
            return entries.keySet().stream()
                    .allMatch(key -> key instanceof Atom atom && atom.text().matches("\"\\w+\""));
        }

        public boolean isSequence() {
            int index = 0;
            for (Value key : entries.keySet()) {
                if (!key.equals(new Atom(String.valueOf(++index)))) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public String toString() {
            if (isSequence()) {
                return entries.values().stream().map(Value::toString).collect(joining(", ", "<<", ">>"));
            }
            return isRecord()
                    ? entries.entrySet().stream()
                            .map(entry -> ((Atom) entry.getKey()).unquoted() + " |-> " + entry.getValue())
                            .collect(joining(", ", "[", "]"))
                    : entries.entrySet().stream()
                            .map(entry -> entry.getKey() + " :> " + entry.getValue())
                            .collect(joining(" @@ ", "(", ")"));
        }
    }
}
