package org.lemmata.checker.internal.engines.tlc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.process.Limits;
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
        long start = System.nanoTime();
        Path folder = workspace.newFolder();
        spec.modules().forEach((name, source) -> workspace.write(folder.resolve(name + ".tla"), source.text()));
        extraFiles.forEach((name, text) -> workspace.write(folder.resolve(name), text));
        workspace.write(folder.resolve("Model.cfg"), config.render());
        List<String> all = new ArrayList<>(own);
        all.addAll(List.of("-tool", "-checkpoint", "0", "-metadir", "states", "-config", "Model.cfg"));
        all.addAll(arguments);
        TlcOutput output = new TlcOutput();
        ChildJvm.Exit exit = new ChildJvm(workspace, folder, spec.toolbox().classpath(), limits, TlcClasses.JVM_OPTIONS)
                .run(main, all, line -> output.accept(line).map(listener::test).orElse(true));
        Map<String, Trace> explained = Explained.readIn(folder);
        workspace.delete(folder);
        return new TlcReading(config, output, exit, (System.nanoTime() - start) / 1e9, explained);
    }
}
