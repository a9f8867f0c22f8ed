package org.lemmata.checker.internal.engines.explore;

import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.scenario.Call;
import org.lemmata.checker.internal.base.scenario.Scenario;
import org.lemmata.checker.internal.base.scenario.ScenarioParser;

/** A class whose methods scenarios call, and the call that makes its instance. */
record Subject(Class<?> type, Call creation) {
    private static final Pattern FORM = Pattern.compile(
            "\\s*([\\p{javaJavaIdentifierPart}.]+)(?:#(\\p{javaJavaIdentifierPart}+))?\\s*(\\(.*)?", Pattern.DOTALL);

    /** Reads {@code my.Queue}, {@code my.Queue(4)} or {@code my.Queue#bounded(4)}. */
    static Subject read(String text, ClassLoader loader) {
        Matcher form = form(text);
        Class<?> type = load(form.group(1), loader);
        Call creation = parse(() -> new ScenarioParser(type, type, Objects.toString(form.group(3), ""))
                .creation(Optional.ofNullable(form.group(2))));
        if (creation.code() instanceof Method factory && factory.getReturnType().isPrimitive()) {
            throw new InputException(text + " does not return an object");
        }
        return new Subject(creation.code() instanceof Method factory ? factory.getReturnType() : type, creation);
    }

    /** One that is written without parentheses takes the arguments of what it specifies, if they fit. */
    static Subject readSpecification(String text, String subject, ClassLoader loader) {
        String arguments = form(subject).group(3);
        if (form(text).group(3) != null || arguments == null) {
            return read(text, loader);
        }
        try {
            return read(text + arguments, loader);
        } catch (InputException doNotFit) {
            return read(text, loader);
        }
    }

    static String className(String text) {
        return form(text).group(1);
    }

    private static Matcher form(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new InputException("Write a class as my.Queue, my.Queue(4) or my.Queue#staticMethod(4), not " + text);
        }
        return form;
    }

    /** A nested class may be written with a dot. */
    private static Class<?> load(String name, ClassLoader loader) {
        for (String tried = name; ; tried = tried.replaceFirst("\\.([^.]*)$", "\\$$1")) {
            try {
                return Class.forName(tried, false, loader);
            } catch (ClassNotFoundException e) {
                if (!tried.contains(".")) {
                    throw new InputException("There is no class " + name + " on the class path");
                }
            } catch (LinkageError e) {
                throw new InputException("The class " + name + " cannot be loaded: " + e);
            }
        }
    }

    Scenario scenario(String text) {
        return parse(() -> new ScenarioParser(type, type, text).scenario());
    }

    private static <T> T parse(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw new InputException(String.valueOf(e.getMessage()));
        } catch (LinkageError | TypeNotPresentException e) {
            throw new InputException("A class that is needed cannot be loaded: " + e);
        }
    }

    @Override
    public String toString() {
        return (creation.code() instanceof Method factory
                        ? factory.getDeclaringClass().getSimpleName() + "#"
                        : "")
                + creation;
    }
}
