package org.lemmata.checker.internal.engines.explore;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.scenario.ScenarioParser;

/**
 * Makes all small scenarios of some operations. They need no calls before or after the threads, since every order of
 * the threads' own calls is tried.
 */
final class SmallScenarios {
    private static final int MOST_THREADS = 3;
    private static final Pattern OPERATION =
            Pattern.compile("\\s*(\\p{javaJavaIdentifierPart}+)\\s*(\\((?:'[^']*'|[^)'])*\\))?\\s*([,/]|$)");

    private SmallScenarios() {}

    /**
     * Smallest first, and one of each set that differ only in the order of their threads.
     *
     * @param operations such as {@code offer,poll}. With slashes, as in {@code offer / poll}, each thread has its own
     */
    static Stream<String> of(Subject subject, String operations, int mostCalls) {
        List<List<String>> roles = roles(subject, operations);
        if (roles.size() > mostCalls) {
            throw new InputException(roles.size() + " threads need more than " + mostCalls + " calls");
        }
        List<List<List<String>>> casts = roles.size() > 1
                ? List.of(roles)
                : IntStream.rangeClosed(2, MOST_THREADS)
                        .mapToObj(threads -> Collections.nCopies(threads, roles.get(0)))
                        .toList();
        return IntStream.rangeClosed(2, mostCalls)
                .boxed()
                .flatMap(calls -> casts.stream().flatMap(cast -> threads(cast, calls)))
                .filter(threads -> roles.size() > 1
                        || threads.equals(threads.stream().sorted().toList()))
                .map(threads -> String.join(" / ", threads));
    }

    private static Stream<List<String>> threads(List<List<String>> roles, int calls) {
        if (roles.isEmpty()) {
            return calls == 0 ? Stream.of(List.of()) : Stream.of();
        }
        return IntStream.rangeClosed(1, calls)
                .boxed()
                .flatMap(own -> sequences(roles.get(0), own)
                        .flatMap(first -> threads(roles.subList(1, roles.size()), calls - own)
                                .map(rest -> Stream.concat(Stream.of(first), rest.stream())
                                        .toList())));
    }

    private static Stream<String> sequences(List<String> calls, int length) {
        return length == 1
                ? calls.stream()
                : calls.stream().flatMap(first -> sequences(calls, length - 1).map(rest -> first + " " + rest));
    }

    private static List<List<String>> roles(Subject subject, String operations) {
        List<List<String>> roles = new ArrayList<>(List.of(new ArrayList<>()));
        Matcher operation = OPERATION.matcher(operations);
        String separator = ",";
        for (int at = 0; !separator.isEmpty(); at = operation.end()) {
            if (!operation.region(at, operations.length()).lookingAt()) {
                throw new InputException(
                        "Write operations as offer,poll or offer(1),poll or 'offer / poll', not " + operations);
            }
            String name = operation.group(1);
            List<String> calls = operation.group(2) != null ? List.of(name + operation.group(2)) : calls(subject, name);
            calls.forEach(call -> subject.scenario(call + " / " + call));
            roles.get(roles.size() - 1).addAll(calls);
            separator = operation.group(3);
            if (separator.equals("/")) {
                roles.add(new ArrayList<>());
            }
        }
        return roles;
    }

    /** Of the methods of that name, the one with the fewest parameters. Each of those is given two values. */
    private static List<String> calls(Subject subject, String name) {
        List<String> lists = List.of("");
        Optional<Method> method = ScenarioParser.operations(subject.type())
                .filter(each -> each.getName().equals(name))
                .min(Comparator.comparing(Method::getParameterCount));
        for (Class<?> parameter : method.map(Method::getParameterTypes).orElse(new Class<?>[0])) {
            lists = lists.stream()
                    .flatMap(list -> values(parameter).map(value -> list.isEmpty() ? value : list + ", " + value))
                    .toList();
        }
        return lists.stream().map(list -> name + "(" + list + ")").toList();
    }

    private static Stream<String> values(Class<?> parameter) {
        if (parameter.isEnum()) {
            return Stream.of(parameter.getEnumConstants()).limit(2).map(constant -> ((Enum<?>) constant).name());
        } else if (parameter == boolean.class || parameter == Boolean.class) {
            return Stream.of("false", "true");
        }
        return parameter == String.class ? Stream.of("'a'", "'b'") : Stream.of("1", "2");
    }
}
