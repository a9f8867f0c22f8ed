package org.lemmata.checker.internal.engines.distributed;

import java.util.Arrays;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.engines.tlc.RemoteObjects;
import org.lemmata.checker.internal.engines.tlc.TlcMain;
import org.lemmata.checker.internal.engines.tlc.TlcOutput;
import org.lemmata.checker.internal.engines.tlc.TlcRepairs;
import tlc2.TLCGlobals;
import tlc2.output.EC;
import tlc2.tool.distributed.TLCApp;
import tlc2.tool.distributed.TLCServer;

/**
 * The child JVM of a distributed search. Its arguments are an address, a digest of its jars, and TLC's own. TLC's server
 * would ignore liveness and assumptions without a word.
 */
public final class TlcServerMain {
    /** Why the model is for a local search. */
    static final int DECLINED = 90_003;

    /** Why the search was given up. */
    static final int ABANDONED = 90_004;

    /** At the end: how many states our workers were seen to expand. */
    static final int EXPANDED = 90_005;

    /** A thread of a worker has joined. */
    static final int JOINED = 90_006;

    private TlcServerMain() {}

    public static void main(String[] arguments) throws Exception {
        ChildJvm.adopt();
        Address address = Address.parse(arguments[0]);
        RemoteObjects.listenOnlyAt(address.host());
        System.setProperty(TLCServer.class.getName() + ".port", String.valueOf(address.port()));
        System.setProperty(TLCServer.class.getName() + ".report", "10000");
        TlcRepairs.install();
        TLCGlobals.setNumWorkers(0);
        try {
            TLCApp app = TLCApp.create(Arrays.copyOfRange(arguments, 2, arguments.length));
            if (!app.tool.livenessIsTrue()) {
                end(DECLINED, "distributed TLC cannot check liveness");
            }
            if (app.tool.checkAssumptions() != EC.NO_ERROR) {
                end(DECLINED, "an assumption is false");
            }
            TlcMain.printLoaded(app.tool);
            new GuardedServer(app, arguments[1]).search();
            System.exit(0);
        } catch (Throwable e) {
            end(ABANDONED, "TLC's server failed: " + e);
        }
    }

    static void end(int code, String text) {
        System.out.println(TlcOutput.format(code, text));
        Runtime.getRuntime().halt(1);
    }
}
