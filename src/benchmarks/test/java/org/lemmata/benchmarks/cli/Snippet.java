package org.lemmata.benchmarks.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.lemmata.checker.manual.Block;
import org.lemmata.checker.manual.Page;

/** A Java block of the manual, made into a class: statements to run, or members to compile. */
record Snippet(Block block) {
    /** Imported unasked, with every package of the structures. */
    private static final List<String> PACKAGES = List.of(
            "java.nio.file",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "java.util.concurrent.locks",
            "java.util.function",
            "java.util.stream",
            "org.junit.jupiter.api",
            "org.lemmata.checker.junit",
            "org.lemmata.checker.lincheck",
            "org.lemmata.checker.lockstep",
            "org.lemmata.kit",
            "org.lemmata.stm",
            "counter");

    /** A statement, which may declare a variable, and the value that its comment promises. */
    private static final Pattern PROMISE =
            Pattern.compile("\\s*(?:(?<declaration>[\\w<>\\[\\], .?]+ (?<name>\\w+) = .+)|(?<expression>.+));"
                    + "\\s*// => (?<value>.+)");

    private static final String CLASS = """
            %s
            public class Snippet {
            %s
                static void expect(Object value, String promised) {
                    if (!String.valueOf(value).equals(promised)) {
                        throw new AssertionError("the value is " + value + ", and not " + promised);
                    }
                }
            }
            """;

    /** It may use the classes under {@code sources}, and those that {@code init} writes. */
    void test(Path sources, Path classes) throws IOException {
        Path file = Files.writeString(classes.resolve("Snippet.java"), source());
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String[] arguments = {
            "-proc:none",
            "-encoding",
            "UTF-8",
            "-classpath",
            System.getProperty("java.class.path"),
            "-sourcepath",
            sources + File.pathSeparator + Page.EXAMPLE.resolve("src/main/java"),
            "-d",
            classes.toString(),
            file.toString()
        };
        int exit = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments);
        assertThat(exit).as("%s%n%s", block, errors.toString(UTF_8)).isZero();
        if (block.mark() == Block.Mark.RUN) {
            run(classes);
        }
    }

    private void run(Path classes) throws IOException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, Snippet.class.getClassLoader())) {
            loader.setDefaultAssertionStatus(true);
            loader.loadClass("Snippet").getMethod("run").invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(block + ": " + e.getCause(), e.getCause());
        }
    }

    private String source() throws IOException {
        List<String> imports = new ArrayList<>();
        Stream.concat(PACKAGES.stream(), packagesOfTheStructures().stream())
                .forEach(name -> imports.add("import " + name + ".*;"));
        block.text().lines().filter(Snippet::isImport).forEach(imports::add);
        String body = block.text()
                .lines()
                .filter(line -> !isImport(line))
                .map(this::checked)
                .collect(joining("\n"));
        return CLASS.formatted(
                String.join("\n", imports),
                block.mark() == Block.Mark.RUN ? "public static void run() throws Throwable {\n" + body + "\n}" : body);
    }

    private static boolean isImport(String line) {
        return line.startsWith("import ");
    }

    private String checked(String line) {
        if (!line.contains("// =>")) {
            return line;
        }
        Matcher promise = PROMISE.matcher(line);
        if (block.mark() != Block.Mark.RUN || !promise.matches()) {
            throw new AssertionError(block + ": this value follows no statement that is run: " + line);
        }
        String value = promise.group("value").strip().replace("\\", "\\\\").replace("\"", "\\\"");
        return promise.group("name") == null
                ? "expect(%s, \"%s\");".formatted(promise.group("expression"), value)
                : "%s; expect(%s, \"%s\");".formatted(promise.group("declaration"), promise.group("name"), value);
    }

    private static List<String> packagesOfTheStructures() throws IOException {
        Path root = Page.ROOT.resolve("src/structures/main/java");
        try (Stream<Path> files = Files.walk(root.resolve("org"))) {
            return files.filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
                    .map(file -> root.relativize(file.getParent()).toString().replace(File.separatorChar, '.'))
                    .distinct()
                    .toList();
        }
    }
}
