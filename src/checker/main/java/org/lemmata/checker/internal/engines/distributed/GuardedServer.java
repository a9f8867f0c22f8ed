package org.lemmata.checker.internal.engines.distributed;

import static org.lemmata.checker.internal.engines.distributed.TlcServerMain.ABANDONED;
import static org.lemmata.checker.internal.engines.distributed.TlcServerMain.DECLINED;
import static org.lemmata.checker.internal.engines.distributed.TlcServerMain.JOINED;
import static org.lemmata.checker.internal.engines.distributed.TlcServerMain.end;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.rmi.NotBoundException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.engines.tlc.TlcOutput;
import tlc2.output.EC;
import tlc2.output.MP;
import tlc2.tool.TLCState;
import tlc2.tool.WorkerException;
import tlc2.tool.distributed.TLCApp;
import tlc2.tool.distributed.TLCServer;
import tlc2.tool.distributed.TLCWorkerRMI;

/**
 * TLC's server. As it comes, it does not say what was violated, and goes on after a broken call, although
 * the worker may then drop successors that it takes for delivered. So every call to a worker passes through here.
 */
final class GuardedServer extends TLCServer implements Coordinator {
    private static final Pattern VIOLATED = Pattern.compile("Error: (Invariant|Implied-action) (.*) is violated\\.");

    private final String toolbox;
    private final AtomicLong expanded = new AtomicLong();

    GuardedServer(TLCApp app, String toolbox) throws IOException, NotBoundException {
        super(app);
        this.toolbox = toolbox;
    }

    /** TLC ends the JVM when it has finished. We halt it at a violation or a lost worker, and the hook then does not run. */
    void search() throws IOException, InterruptedException, NotBoundException {
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> System.out.println(TlcOutput.format(TlcServerMain.EXPANDED, expanded.toString()))));
        modelCheck();
    }

    /** For reports of progress. TLC would add the states that each thread holds, and fail on a thread that is just ending. */
    @Override
    public synchronized long getNewStates() {
        return stateQueue.size();
    }

    @Override
    public String toolbox() {
        return toolbox;
    }

    @Override
    public void join(TLCWorkerRMI worker) throws IOException {
        System.out.println(TlcOutput.format(JOINED, ""));
        registerWorker((TLCWorkerRMI) Proxy.newProxyInstance(
                TLCWorkerRMI.class.getClassLoader(),
                new Class<?>[] {TLCWorkerRMI.class},
                (proxy, method, arguments) -> call(worker, method, arguments)));
    }

    private @Nullable Object call(TLCWorkerRMI worker, Method method, Object[] arguments) throws Exception {
        if (method.getName().equals("exit")) {
            return null; // A worker leaves when it finds the server gone.
        }
        try {
            Object result = method.invoke(worker, arguments);
            if (method.getName().equals("getNextStates")) {
                expanded.addAndGet(((TLCState[]) arguments[0]).length);
            }
            return result;
        } catch (InvocationTargetException e) {
            // The lock keeps other threads from adding to the trace, or from ending the search in some other way.
            synchronized (trace) {
                if (e.getCause() instanceof WorkerException found) {
                    report(found);
                }
                end(ABANDONED, "a worker was lost, so some states may not have been explored");
            }
            throw e;
        }
    }

    /** Prints a violation as a local search does. */
    private void report(WorkerException found) throws IOException, WorkerException {
        String message = String.valueOf(found.getMessage());
        Matcher violated = VIOLATED.matcher(message);
        if (found.getCause() == null && message.contains("deadlock reached")) {
            MP.printError(EC.TLC_DEADLOCK_REACHED);
        } else if (found.getCause() == null && violated.matches()) {
            MP.printError(
                    violated.group(1).equals("Invariant")
                            ? EC.TLC_INVARIANT_VIOLATED_BEHAVIOR
                            : EC.TLC_ACTION_PROPERTY_VIOLATED_BEHAVIOR,
                    violated.group(2));
        } else {
            end(DECLINED, "a worker met an error that only a local search can explain");
        }
        trace.printTrace(found.state1, found.state2);
        end(ABANDONED, message);
    }
}
