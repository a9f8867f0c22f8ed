package org.lemmata.checker.internal.engines.jpf;

/**
 * Reports a path that JPF gives up without a word, as it does at a record's {@code hashCode}. It leaves a state in which
 * the program has not ended, and from which nothing is tried.
 */
final class DeadEndListener implements Listener {

    @Override
    public void stateAdvanced(Mirror search) {
        Mirror vm = search.get("getVM");
        if (vm.call("getNextChoiceGenerator") == null
                && !search.is("isEndState")
                && !search.is("isErrorState")
                && !search.is("isIgnoredState")) {
            Remark.DOUBT.print("JPF gave up a path, without an error, in "
                    + vm.get("getCurrentThread")
                            .find("getTopFrameMethodInfo")
                            .map(method -> method.text("getBaseName"))
                            .orElse("a thread's end"));
            search.call("terminate");
        }
    }
}
