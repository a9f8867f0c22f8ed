package org.lemmata.checker.internal.engines.tlc;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.ExprNode;
import tla2sany.semantic.OpDefNode;
import tlc2.TLC;
import tlc2.tool.ITool;
import tlc2.tool.TLCState;
import tlc2.util.Context;
import tlc2.util.FP64;
import tlc2.util.IStateWriter;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;

/**
 * Listens to TLC's search. Unlike TLC's own dump, it records the state that each step really leads to, and not the one
 * that stands for it under a view or a symmetry. So every path in the graph is a behaviour of the specification.
 */
record GraphDump(GraphWriter graph) implements InvocationHandler {

    /** Has any listeners stand in for the writer of TLC's own dump. */
    static void attach(List<InvocationHandler> listeners, TLC tlc) throws ReflectiveOperationException {
        if (listeners.isEmpty()) {
            return;
        }
        InvocationHandler listener = (proxy, method, arguments) -> {
            for (InvocationHandler each : listeners) {
                each.invoke(proxy, method, arguments);
            }
            return method.getReturnType() == boolean.class ? false : null;
        };
        Field writer = TLC.class.getDeclaredField("stateWriter");
        writer.setAccessible(true);
        writer.set(
                tlc, Proxy.newProxyInstance(TLC.class.getClassLoader(), new Class<?>[] {IStateWriter.class}, listener));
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
        return null;
    }

    void behaviour(List<TLCState> states) {
        graph.path(states.stream().map(this::number).toList());
    }

    private int number(Object state) {
        SortedMap<String, Integer> variables = new TreeMap<>();
        ((TLCState) state).getVals().forEach((name, value) -> variables.put(name.toString(), numberOf((Value) value)));
        int number = graph.state(variables);
        ITool tool = TlcMain.tool().orElseThrow();
        accessIn(tool)
                .ifPresent(body ->
                        graph.access(number, () -> numberOf((Value) tool.eval(body, Context.Empty, (TLCState) state))));
        return number;
    }

    /** The body of {@link GraphWriter#ACCESS}, if the model defines that. */
    static Optional<ExprNode> accessIn(ITool tool) {
        return Optional.ofNullable(tool.getRootModule().getOpDef(GraphWriter.ACCESS))
                .map(OpDefNode::getBody);
    }

    /** A heap differs from the last in one node, so a function is written by its entries. */
    private int numberOf(Value value) {
        return graph.value(value.fingerPrint(FP64.New()), () -> {
            if (!(value instanceof FcnRcdValue || value instanceof TupleValue)) {
                return "V " + value;
            }
            FcnRcdValue function = (FcnRcdValue) value.toFcnRcd();
            Value[] keys = function.getDomainAsValues();
            return IntStream.range(0, keys.length)
                    .mapToObj(i -> numberOf(keys[i]) + " " + numberOf(function.values[i]))
                    .collect(joining(" ", "F ", ""));
        });
    }
}
