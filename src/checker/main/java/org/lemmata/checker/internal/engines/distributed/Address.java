package org.lemmata.checker.internal.engines.distributed;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lemmata.checker.internal.base.input.InputException;

/** Where a distributed search listens. */
public record Address(InetAddress host, int port) {
    /** TLC's own. */
    public static final int PORT = 10997;

    public static final Address LOOPBACK = new Address(InetAddress.getLoopbackAddress(), PORT);

    /** Reads {@code HOST} or {@code HOST:PORT}, where an IPv6 address stands in brackets. */
    public static Address parse(String text) {
        Matcher parts = Pattern.compile("(\\[[^\\]]+]|[^:\\[\\]\\s]+)(?::([1-9]\\d{0,4}))?")
                .matcher(text);
        int port = parts.matches() ? Integer.parseInt(Objects.requireNonNullElse(parts.group(2), "" + PORT)) : 0;
        if (port < 1 || port > 65_535) {
            throw new InputException("write HOST or HOST:PORT, not " + text);
        }
        try {
            InetAddress host = InetAddress.getByName(parts.group(1));
            if (host.isAnyLocalAddress()) {
                throw new InputException("name one address of the machine, not " + text);
            }
            return new Address(host, port);
        } catch (UnknownHostException e) {
            throw new InputException("there is no host " + parts.group(1));
        }
    }

    @Override
    public String toString() {
        String name = host.getHostAddress();
        return (name.contains(":") ? "[" + name + "]" : name) + ":" + port;
    }
}
