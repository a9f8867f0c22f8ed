package org.lemmata.checker.internal.base.scenario;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.util.List;

/** A method or a constructor, with its arguments. */
public record Call(Executable code, List<Object> arguments) {
    static String nameOf(Executable code) {
        return code instanceof Constructor<?> ? code.getDeclaringClass().getSimpleName() : code.getName();
    }

    /** Arguments as a scenario has them, in parentheses. */
    public static String text(List<?> arguments) {
        return arguments.stream().map(Call::literal).collect(joining(", ", "(", ")"));
    }

    private static String literal(Object argument) {
        if (argument instanceof List<?> items) {
            return items.stream().map(Call::literal).collect(joining(", ", "[", "]"));
        } else if (argument instanceof String text) {
            return text.contains("'") ? '"' + text + '"' : "'" + text + "'";
        }
        return argument instanceof Enum<?> constant ? constant.name() : argument.toString();
    }

    /** As a scenario has it. */
    @Override
    public String toString() {
        return nameOf(code) + text(arguments);
    }
}
