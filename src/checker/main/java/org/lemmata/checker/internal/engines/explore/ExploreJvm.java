package org.lemmata.checker.internal.engines.explore;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.cache.Output;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.text.Text;
import org.lemmata.checker.internal.engines.api.Outcome;
import org.lemmata.checker.internal.engines.jvm.JavaChecks;
import org.lemmata.checker.internal.engines.jvm.JavaChecksMain;
import org.lemmata.checker.internal.engines.jvm.JavaResult;

/**
 * Carries out requests in a child JVM, which bounds their memory and has the optimising compiler.
 *
 * @param classpath of that JVM
 */
public record ExploreJvm(Workspace workspace, List<Path> classpath, Limits limits) {
    /** The bounds of a result that there is none of, because the request is wrong. */
    public static final String BAD_INPUT = "not run, because of a mistake in what was asked";

    /** A search stops so much sooner than its JVM would be stopped, and can then say how far it came. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private record Order(Request request, List<String> classes, long seconds) {}

    /**
     * Returns a result for each request, in order.
     *
     * @param classes where the checked classes are, if not on the JVM's own class path
     */
    public List<JavaResult> run(List<Request> requests, List<Path> classes, BiConsumer<Integer, JavaResult> listener) {
        List<String> orders = requests.stream()
                .map(request -> new Order(
                        request,
                        classes.stream().map(Path::toString).toList(),
                        limits.time().toSeconds()))
                .map(order -> Output.JSON.valueToTree(order).toString())
                .toList();
        Limits longer = new Limits(
                limits.time().multipliedBy(requests.size()).plus(GRACE),
                limits.heap(),
                limits.workers(),
                limits.brief());
        return new JavaChecks(ExploreJvm.class, workspace, classpath, longer, news -> {}).run(orders, listener);
    }

    public static Optional<Explored> explored(JavaResult result) {
        return Optional.ofNullable(result.figures())
                .filter(JsonNode::isObject)
                .map(json -> Output.JSON.convertValue(json, Explored.class));
    }

    /** Adds to a failure the command that runs it again, which starts with these words. */
    public static JavaResult withReplay(JavaResult result, Request request, List<String> command) {
        String replay = explored(result)
                .flatMap(Explored::failure)
                .filter(failure -> !failure.replay().isEmpty())
                .map(failure -> Stream.of(
                                command, request.arguments(failure.scenario()), List.of("--replay", failure.replay()))
                        .flatMap(List::stream)
                        .map(Text::shellWord)
                        .collect(joining(" ", "\nTo run it again: ", "")))
                .orElse("");
        return new JavaResult(
                result.outcome(),
                result.exhaustive(),
                result.bounds(),
                result.runs(),
                result.seconds(),
                result.detail() + replay,
                result.figures());
    }

    /** The child JVM. */
    public static void main(String[] arguments) throws JsonProcessingException {
        JavaChecksMain.serve(arguments, json -> {
            Order order = Output.JSON.readValue(json, Order.class);
            try {
                Explored found =
                        Explorer.explore(order.request, loader(order.classes), Duration.ofSeconds(order.seconds));
                return new JavaResult(
                        found.outcome(),
                        found.exhaustive(),
                        found.bounds(),
                        found.executions(),
                        0,
                        found.detail(),
                        Output.JSON.valueToTree(found));
            } catch (InputException e) {
                return new JavaResult(Outcome.INCONCLUSIVE, false, BAD_INPUT, 0, String.valueOf(e.getMessage()));
            }
        });
    }

    private static ClassLoader loader(List<String> classes) throws MalformedURLException {
        List<URL> urls = new ArrayList<>();
        for (String entry : classes) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return urls.isEmpty()
                ? ClassLoader.getSystemClassLoader()
                : new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
