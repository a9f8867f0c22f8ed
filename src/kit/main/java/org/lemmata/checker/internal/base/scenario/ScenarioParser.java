package org.lemmata.checker.internal.base.scenario;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads calls as users write them, such as {@code push(1) take() / steal()}. It throws {@link IllegalArgumentException}. */
public final class ScenarioParser {
    private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+");
    private static final Pattern STRING = Pattern.compile("'[^']*'|\"[^\"]*\"");

    private final Class<?> subject;
    private final Class<?> specification;
    private final String text;
    private int position;

    /** @param specification must have each method that is called, with the same parameters */
    public ScenarioParser(Class<?> subject, Class<?> specification, String text) {
        this.subject = subject;
        this.specification = specification;
        this.text = text;
    }

    public Scenario scenario() {
        if (text.strip().lines().count() > 1) {
            throw error("it has several lines; give each scenario as a string of its own");
        }
        List<Call> before = List.of();
        List<List<Call>> threads = threads();
        if (threads.size() == 1 && skip(":")) {
            before = threads.get(0);
            threads = threads();
        }
        List<Call> after = skip(":") ? calls() : List.of();
        if (!rest().isEmpty()) {
            throw expected("the end");
        }
        if (threads.size() < 2) {
            throw error("it needs two threads or more, with / between them");
        }
        return new Scenario(before, threads, after);
    }

    private List<List<Call>> threads() {
        List<List<Call>> threads = new ArrayList<>();
        do {
            threads.add(calls());
        } while (skip("/"));
        return threads;
    }

    private List<Call> calls() {
        List<Call> calls = new ArrayList<>();
        for (Optional<String> name = next(WORD); name.isPresent(); name = next(WORD)) {
            if (!skip("(")) {
                throw expected("( after " + name.get());
            }
            calls.add(call(name.get(), argumentsUpTo(")")));
        }
        if (calls.isEmpty()) {
            throw expected("a call, such as take(),");
        }
        return calls;
    }

    private List<Argument> argumentsUpTo(String end) {
        List<Argument> arguments = new ArrayList<>();
        while (!skip(end)) {
            if (!arguments.isEmpty() && !skip(",")) {
                throw expected("a comma or " + end);
            }
            arguments.add(argument());
        }
        return arguments;
    }

    private Argument argument() {
        if (skip("[")) {
            return new Argument.Items(argumentsUpTo("]"));
        }
        return next(NUMBER)
                .<Argument>map(Argument.Digits::new)
                .or(() -> next(STRING).map(quoted -> new Argument.Text(quoted.substring(1, quoted.length() - 1))))
                .or(() -> next(WORD).map(Argument.Word::new))
                .orElseThrow(() -> expected("a number, a 'string', true, false, an enum's constant or a [list]"));
    }

    private Call call(String name, List<Argument> arguments) {
        List<Method> named = operations(subject)
                .filter(method -> method.getName().equals(name))
                .toList();
        if (named.isEmpty()) {
            throw error(subject.getName() + " has no public instance method " + name + "; it has "
                    + signatures(operations(subject), ", "));
        }
        Call call = fitting(name, named, arguments);
        requireSpecified(call.code());
        return call;
    }

    /** Reads a list of arguments in parentheses, for a constructor or, if it has a name, a static method. */
    public Call creation(Optional<String> factory) {
        List<Argument> arguments = skip("(") ? argumentsUpTo(")") : List.of();
        if (!rest().isEmpty()) {
            throw expected("the end");
        }
        List<Executable> candidates = factory.isEmpty()
                ? List.of(subject.getDeclaredConstructors())
                : Stream.<Executable>of(subject.getMethods())
                        .filter(method -> Modifier.isStatic(method.getModifiers())
                                && method.getName().equals(factory.get()))
                        .toList();
        candidates = candidates.stream()
                .filter(code -> !Modifier.isPrivate(code.getModifiers()))
                .toList();
        if (candidates.isEmpty() || (factory.isEmpty() && Modifier.isAbstract(subject.getModifiers()))) {
            throw error(subject.getName()
                    + factory.map(name -> " has no public static method " + name)
                            .orElse(" has no constructor that can be called"));
        }
        return fitting(factory.orElse(subject.getSimpleName()), candidates, arguments);
    }

    private Call fitting(String name, List<? extends Executable> named, List<Argument> arguments) {
        List<Call> fitting = named.stream()
                .flatMap(method -> Argument.valuesFor(arguments, Parameter.in(method, subject)).stream()
                        .map(values -> new Call(method, values)))
                .toList();
        if (fitting.isEmpty()) {
            throw error("the arguments of " + name + " do not fit " + signatures(named.stream(), " or "));
        }
        if (fitting.size() > 1) {
            throw error("the call of " + name + " could mean "
                    + signatures(fitting.stream().map(Call::code), " or ")
                    + "; check a class that has only one of them");
        }
        return fitting.get(0);
    }

    private void requireSpecified(Executable method) {
        try {
            specification.getMethod(method.getName(), method.getParameterTypes());
        } catch (NoSuchMethodException e) {
            throw error(
                    "the specification, " + specification.getName() + ", has no public method " + signature(method));
        }
    }

    /** The methods that a scenario can call. */
    public static Stream<Method> operations(Class<?> type) {
        List<Method> methods = Stream.of(type.getMethods())
                .filter(method ->
                        method.getDeclaringClass() != Object.class && !Modifier.isStatic(method.getModifiers()))
                .toList();
        return methods.stream().filter(method -> methods.stream().noneMatch(other -> isBridgeTo(method, other)));
    }

    /** The compiler adds one beside a generic or covariant override, and another to publish a hidden superclass's method. */
    private static boolean isBridgeTo(Method bridge, Method target) {
        return bridge.isBridge()
                && !target.isBridge()
                && bridge.getName().equals(target.getName())
                && bridge.getParameterCount() == target.getParameterCount()
                && IntStream.range(0, bridge.getParameterCount())
                        .allMatch(i -> bridge.getParameterTypes()[i].isAssignableFrom(target.getParameterTypes()[i]));
    }

    private static String signatures(Stream<? extends Executable> methods, String separator) {
        return methods.map(ScenarioParser::signature).sorted().collect(joining(separator));
    }

    private static String signature(Executable method) {
        return Stream.of(method.getParameterTypes())
                .map(Class::getSimpleName)
                .collect(joining(", ", Call.nameOf(method) + "(", ")"));
    }

    private String rest() {
        return text.substring(position).stripLeading();
    }

    private boolean skip(String symbol) {
        return next(Pattern.compile(symbol, Pattern.LITERAL)).isPresent();
    }

    private Optional<String> next(Pattern token) {
        Matcher matcher = token.matcher(text).region(text.length() - rest().length(), text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        position = matcher.end();
        return Optional.of(matcher.group());
    }

    private IllegalArgumentException expected(String what) {
        return error("expected " + what + (rest().isEmpty() ? " at the end" : " at \"" + rest() + "\""));
    }

    private IllegalArgumentException error(String message) {
        return new IllegalArgumentException(
                (text.startsWith("(") || text.isEmpty() ? "" : "In the scenario \"" + text + "\": ") + message);
    }
}
