package org.lemmata.checker.internal.engines.tlc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.ResidentJvm;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Config;
import org.lemmata.checker.internal.base.tla.Specification;
import org.lemmata.checker.internal.base.tla.Trace;
import org.lemmata.checker.internal.engines.tlc.TlcOutput.Message;
import org.lemmata.checker.internal.engines.tlc.explain.Explained;

/**
 * One start of TLC, on copies of a specification's modules, in a folder of its own.
 *
 * @param extraFiles the text of any other files, by their paths in that folder
 * @param arguments TLC's, ending with the module to check
 */
public record TlcProcess(
        Workspace workspace, Specification spec, Map<String, String> extraFiles, List<String> arguments) {

    /** Runs it, giving each message to {@code listener}, which returns false to stop it. */
    TlcReading run(Config config, Limits limits, Predicate<Message> listener) {
        return run(TlcMain.class, List.of("-workers", String.valueOf(limits.workers())), config, limits, listener);
    }

    /** The same through a main class, whose own arguments come first. */
    public TlcReading run(Class<?> main, List<String> own, Config config, Limits limits, Predicate<Message> listener) {
        List<String> all = new ArrayList<>(own);
        all.addAll(List.of("-tool", "-checkpoint", "0", "-metadir", "states", "-config", "Model.cfg"));
        all.addAll(arguments);
        return run(
                config,
                listener,
                (folder, lines) -> jvm(folder, limits, TlcClasses.JVM_OPTIONS).run(main, all, lines));
    }

    /** Has the compiled search work on the same files. */
    TlcReading run(CompiledRequest request, Config config, Limits limits, Predicate<Message> listener) {
        return run(config, listener, (folder, lines) -> {
            workspace.write(folder.resolve(CompiledRequest.FILE), request.text());
            return new ResidentJvm(jvm(folder, limits, CompiledMain.JVM_OPTIONS)).run(CompiledMain.class, lines);
        });
    }

    private ChildJvm jvm(Path folder, Limits limits, List<String> options) {
        return new ChildJvm(workspace, folder, spec.toolbox().classpath(), limits, options);
    }

    private TlcReading run(
            Config config, Predicate<Message> listener, BiFunction<Path, Predicate<String>, ChildJvm.Exit> child) {
        long start = System.nanoTime();
        Path folder = workspace.newFolder();
        ModelFolder.fill(folder, spec, config, workspace);
        extraFiles.forEach((name, text) -> workspace.write(folder.resolve(name), text));
        TlcOutput output = new TlcOutput();
        ChildJvm.Exit exit = child.apply(
                folder, line -> output.accept(line).map(listener::test).orElse(true));
        Map<String, Trace> explained = Explained.readIn(folder);
        workspace.delete(folder);
        return new TlcReading(config, output, exit, (System.nanoTime() - start) / 1e9, explained);
    }
}
