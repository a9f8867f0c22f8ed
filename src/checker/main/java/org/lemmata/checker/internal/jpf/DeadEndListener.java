package org.lemmata.checker.internal.jpf;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Reports a path that JPF gives up without a word, as it does at a record's {@code hashCode}. It leaves a state in which
 * the program has not ended, and from which nothing is tried.
 */
record DeadEndListener(Reflection jpf) implements InvocationHandler {

    @Override
    public @Nullable Object invoke(Object proxy, Method event, Object[] arguments) {
        if (event.getName().equals("stateAdvanced")) {
            Object search = arguments[0];
            Object vm = jpf.method("search.Search", "getVM").get(search);
            if (jpf.method("vm.VM", "getNextChoiceGenerator").on(vm) == null
                    && !jpf.method("search.Search", "isEndState").test(search)
                    && !jpf.method("search.Search", "isErrorState").test(search)) {
                System.out.println(JpfReport.DEAD_END + place(vm));
                jpf.method("search.Search", "terminate").on(search);
            }
        }
        return null;
    }

    private String place(Object vm) {
        Object thread = jpf.method("vm.VM", "getCurrentThread").get(vm);
        Object method = jpf.method("vm.ThreadInfo", "getTopFrameMethodInfo").on(thread);
        return method == null
                ? "a thread's end"
                : jpf.method("vm.MethodInfo", "getBaseName").get(method).toString();
    }
}
