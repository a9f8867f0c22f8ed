package org.lemmata.checker.internal.engines.distributed;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.lemmata.checker.internal.base.input.InputException;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.base.process.Limits;
import org.lemmata.checker.internal.base.process.Workspace;
import org.lemmata.checker.internal.base.tla.Toolbox;
import org.lemmata.checker.internal.engines.tlc.TlcClasses;
import org.lemmata.checker.internal.engines.tlc.TlcOutput;

/** Serves distributed searches. TLC keeps a model in static fields, so each search gets a new JVM. */
public record Worker(Workspace workspace, Address server, Toolbox toolbox, Limits limits, Consumer<String> progress) {
    /** Ends only by throwing, as when the command is stopped. */
    public void serve() {
        List<String> arguments = List.of(server.toString(), toolbox.digest(), String.valueOf(limits.workers()));
        while (true) {
            Path folder = workspace.newFolder();
            TlcOutput output = new TlcOutput();
            ChildJvm.Exit exit = new ChildJvm(workspace, folder, toolbox.classpath(), limits, TlcClasses.JVM_OPTIONS)
                    .run(TlcWorkerMain.class, arguments, line -> {
                        if (line.startsWith(TlcWorkerMain.NEWS)) {
                            progress.accept(line.substring(TlcWorkerMain.NEWS.length()));
                        } else {
                            output.accept(line);
                        }
                        return true;
                    });
            workspace.delete(folder);
            if (exit.code() == TlcWorkerMain.MISMATCH) {
                throw new InputException("The server at " + server
                        + " has another TLC, or other jars of modules; give both the same --tlc-jar and --module-path");
            }
            if (exit.code() != 0) {
                progress.accept("TLC's worker " + exit.explanation() + "; starting another\n" + output.lastWords());
                LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
            }
        }
    }
}
