package org.lemmata.checker.internal.engines.tlc;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.engines.tlc.explain.Explainer;
import org.lemmata.checker.internal.engines.tlc.explain.Recording;
import tlc2.TLC;
import tlc2.TLCGlobals;
import tlc2.output.EC;
import tlc2.tool.ITool;
import tlc2.tool.Simulator;
import tlc2.tool.impl.ModelConfig;
import tlc2.util.Vect;
import util.SimpleFilenameToStream;

/** TLC, in its child JVM. When it is done, it adds a message of ours: the invariants and properties that it loaded. */
public final class TlcMain {
    static final int LOADED = 90_001;

    /** After a simulation: how many behaviours it finished, and on the next line how many states they had. */
    static final int SIMULATED = 90_002;

    /** After a search: the operators such as {@code RandomElement} that were never called, one on each line. */
    static final int UNCALLED = 90_020;

    /** An option of ours, followed by the file for the state graph. */
    static final String GRAPH = "-graph";

    /** Another, followed by the operators whose counterexamples are to be explained, with commas between. */
    static final String EXPLAIN = "-explain";

    /** Another, which asks for the message {@link #DIGESTED}, with a digest of all states. */
    static final String DIGEST = "-digest";

    static final int DIGESTED = 90_031;

    private TlcMain() {}

    public static void main(String[] commandLine) throws IOException, ReflectiveOperationException {
        ChildJvm.adopt();
        System.clearProperty("tlc2.TLC.stopAfter");
        System.getProperties().putIfAbsent(TemporalRepairs.PROGRESS_INTERVAL, "20");
        System.setProperty("tlc2.tool.queue.DiskStateQueue.BufSize", String.valueOf(statesInMemory()));
        RemoteObjects.listenOnlyAt(InetAddress.getLoopbackAddress());
        if (List.of(commandLine).contains("-simulate")) {
            SimulatorRepairs.install();
        }
        TlcRepairs.changeIfThere(
                "tlc2/output/MP",
                "printState(I[Ljava/lang/String;L",
                Hook.of(Recording.class, "printed").before());
        TlcRepairs.install();
        List<String> arguments = new ArrayList<>(List.of(commandLine));
        Optional<GraphWriter> graph = takeOption(GRAPH, arguments).map(Path::of).map(GraphWriter::new);
        Optional<String> explain = takeOption(EXPLAIN, arguments);
        Optional<StateDigest> digest = arguments.remove(DIGEST) ? Optional.of(new StateDigest()) : Optional.empty();
        TLC tlc = new TLC();
        if (!tlc.handleParameters(arguments.toArray(String[]::new))) {
            System.exit(1);
        }
        tlc.setResolver(new SimpleFilenameToStream());
        Optional<GraphDump> dump = graph.map(GraphDump::new);
        if (arguments.contains("-simulate")) {
            Behaviours.install(dump);
        } else {
            GraphDump.attach(
                    Stream.<InvocationHandler>concat(dump.stream(), digest.stream())
                            .toList(),
                    tlc);
        }
        int result = tlc.process();
        graph.ifPresent(GraphWriter::close);
        digest.ifPresent(sum -> System.out.println(TlcOutput.format(DIGESTED, sum.text())));
        Optional<ITool> tool = tool();
        tool.ifPresent(TlcMain::printLoaded);
        if (TLCGlobals.mainChecker != null) {
            System.out.println(TlcOutput.format(UNCALLED, VaryingCalls.uncalled()));
        } else if (TLCGlobals.simulator != null) {
            System.out.println(TlcOutput.format(SIMULATED, Behaviours.counts()));
        }
        if (tool.isPresent() && explain.isPresent()) {
            Explainer.explain(tool.get(), result, List.of(explain.get().split(",", -1)));
        }
        System.exit(EC.ExitStatus.errorConstantToExitStatus(result));
    }

    /** There is none if the model could not be loaded. */
    static Optional<ITool> tool() {
        if (TLCGlobals.mainChecker != null || TLCGlobals.simulator == null) {
            return Optional.ofNullable(TLCGlobals.mainChecker).map(checker -> checker.tool);
        }
        try {
            Field tool = Simulator.class.getDeclaredField("tool");
            tool.setAccessible(true);
            return Optional.of((ITool) tool.get(TLCGlobals.simulator));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This TLC's simulator has no tool", e);
        }
    }

    /**
     * TLC writes its queue to disk once that has 8,192 states, and they come back sharing nothing. That can take half of
     * its time. It may keep that many for each 512 MB of heap, up to eight times.
     */
    private static long statesInMemory() {
        return 8192 * Math.max(1, Math.min(8, Runtime.getRuntime().maxMemory() >> 29));
    }

    public static void printLoaded(ITool tool) {
        ModelConfig config = tool.getModelConfig();
        List<String> loaded = names(config.getInvariants());
        loaded.addAll(names(config.getProperties()));
        System.out.println(TlcOutput.format(LOADED, String.join("\n", loaded)));
    }

    private static Optional<String> takeOption(String name, List<String> arguments) {
        int option = arguments.indexOf(name);
        if (option < 0) {
            return Optional.empty();
        }
        arguments.remove(option);
        return Optional.of(arguments.remove(option));
    }

    private static List<String> names(Vect<?> vector) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < vector.size(); i++) {
            names.add(String.valueOf(vector.elementAt(i)));
        }
        return names;
    }
}
