package org.lemmata.checker.internal.engines.jpf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.process.ChildJvm;

/** An install of JPF, run within this JVM, which must be a child with a folder of its own. */
public final class Jpf {
    private final Path home;
    private final Reflection jpf;

    public Jpf(Path home) throws IOException {
        this.home = home;
        if (!Files.exists(home.resolve("build/jpf.jar")) || !Files.exists(home.resolve("jpf.properties"))) {
            throw new IOException("JPF_HOME is " + home + ", which lacks jpf.properties or build/jpf.jar");
        }
        // JPF would otherwise read the user's own site file, and whatever extensions that names.
        Files.createSymbolicLink(Path.of("jpf-core"), home);
        Files.writeString(Path.of("site.properties"), "jpf-core = ${config_path}/jpf-core\nextensions = ${jpf-core}\n");
        URL jar = home.resolve("build/jpf.jar").toUri().toURL();
        jpf = new Reflection(new URLClassLoader(new URL[] {jar}, ClassLoader.getPlatformClassLoader()));
    }

    /** Why this install's word is not to be taken, if it misses any of the planted races. */
    public Optional<String> distrust() throws IOException {
        for (String kind : PlantedRace.KINDS) {
            JpfReport report =
                    search(new JpfModel(PlantedRace.class.getName(), List.of(kind), Optional.empty(), List.of()));
            if (!report.finding().orElse("").contains(PlantedRace.FOUND)) {
                return Optional.of("the JPF in " + home + " does not find a planted race (" + kind + ") on Java "
                        + Runtime.version().feature() + ": "
                        + report.finding().or(report::doubt).orElse("no errors detected"));
            }
        }
        return Optional.empty();
    }

    public JpfReport search(JpfModel model) throws IOException {
        return search(model, List.of());
    }

    /** The same with more classes. */
    JpfReport search(JpfModel model, List<Path> more) throws IOException {
        Overlay overlay = new Overlay(Files.createTempDirectory("overlay"));
        overlay.restore(AtomicLong.class);
        for (String pause : model.pauses()) {
            overlay.empty(pause);
        }
        String classpath = Stream.of(List.of(overlay.folder()), more, ChildJvm.ownClasspath())
                .flatMap(List::stream)
                .map(Path::toString)
                .collect(joining(";"));
        List<String> settings = new ArrayList<>(List.of(
                "+site=" + Path.of("site.properties").toAbsolutePath(),
                "+classpath=" + classpath,
                "+report.console.property_violation=error",
                "+report.console.constraint=",
                // A constant cannot be raced on, and a switch of threads at every enum would multiply the states.
                "+vm.shared.skip_static_finals=true",
                "+vm.enable_assertions=*",
                // A handler of the program's own would turn a thread's failure into its normal end.
                "+vm.ignore_uncaught_handler=true",
                "+vm.tree_output=false"));
        model.depthLimit().ifPresent(limit -> settings.add("+search.depth_limit=" + limit));
        settings.add(model.target());
        settings.addAll(model.arguments());
        Set<String> racing = new HashSet<>();
        while (true) {
            Instructions instructions = new Instructions(jpf);
            RaceListener races = new RaceListener(jpf, instructions, racing);
            List<Listener> listeners = List.of(
                    new SchedulingListener(jpf, instructions, racing),
                    races,
                    new SwapListener(jpf),
                    new ExitListener(jpf),
                    new GapListener(),
                    new HistoryListener(jpf),
                    new OverlapListener(instructions),
                    new DeadEndListener(),
                    new EndlessListener(),
                    new WakeUpListener());
            JpfReport report = new JpfReport(capture(settings.toArray(String[]::new), listeners));
            if (!races.found() || report.finding().isPresent()) {
                return report;
            }
        }
    }

    private String capture(String[] settings, List<Listener> listeners) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        System.setOut(new PrintStream(printed, true, UTF_8));
        try {
            Object config = jpf.type("Config").getConstructor(String[].class).newInstance((Object) settings);
            jpf.method("Config", "initClassLoader", ClassLoader.class).on(config, jpf.loader());
            Object search = jpf.type("JPF").getConstructor(jpf.type("Config")).newInstance(config);
            listen(search, "vm.VMListener", Listener.handler(listeners));
            listen(search, "search.SearchListener", Listener.handler(listeners));
            jpf.method("JPF", "run").on(search);
            return printed.toString(UTF_8);
        } catch (ReflectiveOperationException | IllegalStateException | LinkageError e) {
            return "it failed with "
                    + (e instanceof ReflectiveOperationException && e.getCause() != null ? e.getCause() : e);
        } finally {
            System.setOut(out);
        }
    }

    private void listen(Object search, String kind, InvocationHandler listener) {
        Class<?> type = jpf.type(kind);
        jpf.method("JPF", "add" + type.getSimpleName(), type)
                .on(search, Proxy.newProxyInstance(jpf.loader(), new Class<?>[] {type}, listener));
    }
}
