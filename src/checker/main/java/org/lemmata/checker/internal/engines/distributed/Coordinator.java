package org.lemmata.checker.internal.engines.distributed;

import java.io.IOException;
import java.rmi.Remote;
import tlc2.tool.distributed.TLCWorkerRMI;

/** What our workers call in place of TLC's {@code registerWorker}. Public for RMI. */
public interface Coordinator extends Remote {
    /** The digest of the server's jars, which must be the worker's too. */
    String toolbox() throws IOException;

    void join(TLCWorkerRMI worker) throws IOException;
}
