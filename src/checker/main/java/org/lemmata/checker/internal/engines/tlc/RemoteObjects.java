package org.lemmata.checker.internal.engines.tlc;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.rmi.server.RMISocketFactory;

/** Where TLC's remote objects can be reached. */
public final class RemoteObjects {
    private RemoteObjects() {}

    /** Has this JVM's remote objects listen at one address. TLC's would listen at all, even in a local run. */
    public static void listenOnlyAt(InetAddress host) throws IOException {
        System.setProperty("java.rmi.server.hostname", host.getHostAddress());
        RMISocketFactory.setSocketFactory(new RMISocketFactory() {
            @Override
            public Socket createSocket(String to, int port) throws IOException {
                Socket socket = new Socket(to, port);
                socket.setKeepAlive(true);
                return socket;
            }

            @Override
            public ServerSocket createServerSocket(int port) throws IOException {
                return new ServerSocket(port, 0, host);
            }
        });
    }
}
