package org.lemmata.checker.internal.engines.distributed;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.rmi.NotBoundException;
import java.rmi.RemoteException;
import java.rmi.registry.LocateRegistry;
import java.util.ArrayList;
import java.util.List;
import org.lemmata.checker.internal.base.process.ChildJvm;
import org.lemmata.checker.internal.engines.tlc.RemoteObjects;
import org.lemmata.checker.internal.engines.tlc.TlcRepairs;
import tlc2.tool.distributed.InternRMI;
import tlc2.tool.distributed.RMIFilenameToStreamResolver;
import tlc2.tool.distributed.TLCApp;
import tlc2.tool.distributed.TLCServer;
import tlc2.tool.distributed.TLCServerRMI;
import tlc2.tool.distributed.TLCWorker;
import tlc2.util.FP64;
import util.UniqueString;

/** TLC's worker, in a child JVM that serves one search. Its arguments are the server's address, a digest of its own jars, and how many threads. */
public final class TlcWorkerMain {
    /** Starts each line that is for the user. */
    static final String NEWS = "lemmata: ";

    /** The exit code when the server has other jars. */
    static final int MISMATCH = 4;

    private static final long PAUSE_MILLIS = 200;

    private TlcWorkerMain() {}

    public static void main(String[] arguments) throws Exception {
        ChildJvm.adopt();
        TlcRepairs.install();
        EveryStep.install();
        Address address = Address.parse(arguments[0]);
        RemoteObjects.listenOnlyAt(awaitRoute(address));
        try {
            TLCServerRMI server = awaitServer(address);
            if (!((Coordinator) server).toolbox().equals(arguments[1])) {
                System.exit(MISMATCH);
            }
            Search.serve(server, Integer.parseInt(arguments[2]));
        } catch (RemoteException serverHasEnded) {
            System.exit(0);
        } catch (Throwable e) {
            System.out.println(NEWS + "left a search: " + e);
            System.exit(1);
        }
    }

    /** The server calls back. So a worker listens too, only at the address from which it reaches the server. */
    private static InetAddress awaitRoute(Address server) throws InterruptedException {
        while (true) {
            try (Socket probe = new Socket(server.host(), server.port())) {
                return probe.getLocalAddress();
            } catch (IOException notYet) {
                Thread.sleep(PAUSE_MILLIS);
            }
        }
    }

    private static TLCServerRMI awaitServer(Address address) throws RemoteException, InterruptedException {
        while (true) {
            try {
                return (TLCServerRMI) LocateRegistry.getRegistry(address.host().getHostAddress(), address.port())
                        .lookup(TLCServer.SERVER_WORKER_NAME);
            } catch (NotBoundException notYet) {
                Thread.sleep(PAUSE_MILLIS);
            }
        }
    }

    /** A class of its own, since to verify it the JVM loads one that must first be mended. */
    private static final class Search {
        /** Ends only by throwing, as when the server has gone. */
        static void serve(TLCServerRMI server, int threads) throws Exception {
            FP64.Init(server.getIrredPolyForFP());
            UniqueString.setSource((InternRMI) server);
            RMIFilenameToStreamResolver files = new RMIFilenameToStreamResolver();
            files.setTLCServer(server);
            TLCApp app =
                    new TLCApp(server.getSpecFileName(), server.getConfigFileName(), server.getCheckDeadlock(), files);
            List<TLCWorker> workers = new ArrayList<>();
            for (int thread = 0; thread < threads; thread++) {
                workers.add(new TLCWorker(thread, app, server.getFPSetManager(), "worker"));
                ((Coordinator) server).join(workers.get(thread));
            }
            System.out.println(NEWS + "searching " + server.getSpecFileName());
            while (true) {
                var unused = server.isDone();
                Thread.sleep(PAUSE_MILLIS);
            }
        }
    }
}
