package org.lemmata.checker.internal.engines.jvm;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;

/**
 * Runs Java checks in a child JVM, as many in one as it will, since starting an engine can take seconds.
 *
 * @param main the engine's class whose main method calls {@link JavaChecksMain#serve}
 */
public record JavaChecks(
        Class<?> main,
        Workspace workspace,
        List<Path> classpath,
        Limits limits,
        List<String> options,
        Consumer<String> progress) {

    public JavaChecks(
            Class<?> main, Workspace workspace, List<Path> classpath, Limits limits, Consumer<String> progress) {
        this(main, workspace, classpath, limits, List.of(), progress);
    }

    /** Runs one check in a JVM of its own. */
    public static JavaResult runOne(
            Class<?> main, Workspace workspace, List<Path> classpath, Limits limits, String argument) {
        return new JavaChecks(main, workspace, classpath, limits, news -> {}).runOne(argument);
    }

    public JavaResult runOne(String argument) {
        return run(List.of(argument), (index, result) -> {}).get(0);
    }

    /**
     * Returns a result for each method, in order. If the JVM dies, only the check that it was running is lost.
     *
     * @param listener is given each result as it comes, with its index
     */
    public List<JavaResult> run(List<String> methods, BiConsumer<Integer, JavaResult> listener) {
        List<JavaResult> results = new ArrayList<>();
        while (results.size() < methods.size()) {
            // No check can print this by chance, and so pass for a result.
            String marker = UUID.randomUUID().toString();
            List<String> arguments = new ArrayList<>(List.of(marker));
            arguments.addAll(methods.subList(results.size(), methods.size()));
            Path folder = workspace.newFolder();
            ChildJvm.Exit exit = new ChildJvm(workspace, folder, classpath, limits, options)
                    .run(main, arguments, line -> {
                        if (line.startsWith(marker)) {
                            String method = methods.get(results.size());
                            JavaResult result = parse(line.substring(marker.length()));
                            workspace.footprint().catchUp();
                            listener.accept(results.size(), result);
                            results.add(result);
                            if (results.size() < methods.size()) {
                                workspace.footprint().startNextCheck();
                            }
                            progress.accept(method.substring(method.indexOf('#') + 1) + ": " + result.outcome());
                        }
                        return results.size() < methods.size();
                    });
            workspace.delete(folder);
            if (results.size() < methods.size()) {
                JavaResult lost = JavaResult.inconclusive("the JVM " + exit.explanation());
                listener.accept(results.size(), lost);
                results.add(lost);
            }
        }
        return results;
    }

    private static JavaResult parse(String json) {
        try {
            return new ObjectMapper().readValue(json, JavaResult.class);
        } catch (JsonProcessingException e) {
            return JavaResult.inconclusive("its result could not be read: " + e.getOriginalMessage());
        }
    }
}
