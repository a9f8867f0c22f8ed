package org.lemmata.checker.internal.base.tla;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lemmata.checker.internal.base.tla.Value.Atom;

/** Reads the values in TLC's traces. */
final class ValueParser {
    private static final Pattern ATOM = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|-?\\d+\\.\\.-?\\d+|-?\\w+");

    private final String text;
    private int position;

    ValueParser(String text) {
        this.text = text.strip();
    }

    Map<String, Value> state() {
        Map<String, Value> state = new LinkedHashMap<>();
        while (position < text.length()) {
            accept("/\\");
            String variable = atom().text();
            expect("=");
            state.put(variable, value());
        }
        return state;
    }

    private Value value() {
        Map<Value, Value> entries = new LinkedHashMap<>();
        if (accept("{")) {
            List<Value> members = new ArrayList<>();
            items(",", "}", () -> members.add(value()));
            return new Value.SetOf(members);
        } else if (accept("<<")) {
            items(",", ">>", () -> entries.put(new Atom(String.valueOf(entries.size() + 1)), value()));
        } else if (accept("[")) {
            items(",", "]", () -> entry(entries, new Atom('"' + atom().text() + '"'), "|->"));
        } else if (accept("(")) {
            items("@@", ")", () -> entry(entries, value(), ":>"));
        } else {
            return atom();
        }
        return new Value.Function(entries);
    }

    private void entry(Map<Value, Value> entries, Value key, String arrow) {
        expect(arrow);
        entries.put(key, value());
    }

    private void items(String separator, String closer, Runnable item) {
        if (!accept(closer)) {
            do {
                item.run();
            } while (accept(separator));
            expect(closer);
        }
    }

    private Atom atom() {
        skipSpace();
        Matcher atom = ATOM.matcher(text).region(position, text.length());
        if (!atom.lookingAt()) {
            throw new IllegalArgumentException("Expected a value at offset " + position);
        }
        position = atom.end();
        return new Atom(atom.group());
    }

    private boolean accept(String symbol) {
        skipSpace();
        boolean found = text.startsWith(symbol, position);
        if (found) {
            position += symbol.length();
        }
        return found;
    }

    private void expect(String symbol) {
        if (!accept(symbol)) {
            throw new IllegalArgumentException("Expected " + symbol + " at offset " + position);
        }
    }

    private void skipSpace() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }
}
