package org.lemmata.checker.internal.tlc;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tlc2.TLC;
import tlc2.tool.TLCState;
import tlc2.util.FP64;
import tlc2.util.IStateWriter;
import tlc2.value.IValue;

/**
 * Listens to TLC's search. Unlike TLC's own dump, it records the state that each step really leads to, and not the one
 * that stands for it under a view or a symmetry. So every path in the graph is a behaviour of the specification.
 */
record GraphDump(GraphWriter graph) implements InvocationHandler {

    void attachTo(TLC tlc) throws ReflectiveOperationException {
        Field writer = TLC.class.getDeclaredField("stateWriter");
        writer.setAccessible(true);
        writer.set(tlc, Proxy.newProxyInstance(TLC.class.getClassLoader(), new Class<?>[] {IStateWriter.class}, this));
    }

    /** Every {@code writeState} but the one for an initial state starts with a state and its successor. */
    @Override
    public synchronized @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
        if (method.getName().equals("writeState")) {
            int state = number(arguments[0]);
            if (arguments.length == 1) {
                graph.initial(state);
                graph.expanded(state);
            } else {
                int successor = number(arguments[1]);
                graph.edge(state, successor);
                if (arguments[2].equals(true)) {
                    graph.expanded(successor);
                }
            }
        }
        return method.getReturnType() == boolean.class ? false : null;
    }

    private int number(Object state) {
        SortedMap<String, IValue> variables = new TreeMap<>();
        ((TLCState) state).getVals().forEach((name, value) -> variables.put(name.toString(), value));
        return graph.state(variables, value -> value.fingerPrint(FP64.New()));
    }
}
