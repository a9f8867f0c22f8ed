package org.lemmata.checker.internal.engines.tlc.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import tlc2.output.EC;
import tlc2.tool.TLCState;
import tlc2.tool.TLCStateInfo;

/** Keeps the states of the traces that TLC prints. Its mended class of messages calls {@link #printed}. */
public final class Recording {
    private static final List<Behaviour> BEHAVIOURS = new ArrayList<>();
    private static final List<TLCState> STATES = new ArrayList<>();
    private static final List<String> ACTIONS = new ArrayList<>();

    private Recording() {}

    /** The words are the state's number, or for a loop that of the state to which it returns, and then its action. */
    public static synchronized void printed(int code, String[] words, @Nullable Object state) {
        if (code == EC.TLC_STATE_PRINT3) {
            end(OptionalInt.of(STATES.size() - 1));
        } else if (code == EC.TLC_BACK_TO_STATE) {
            end(OptionalInt.of(Integer.parseInt(words[0]) - 1));
        } else if (code == EC.TLC_STATE_PRINT2 && state instanceof TLCStateInfo printed) {
            if (words[0].equals("1")) {
                end(OptionalInt.empty());
            }
            ACTIONS.add(actionIn(words[1]));
            STATES.add(printed.state);
        }
    }

    static String actionIn(String heading) {
        return heading.replaceFirst("(?s) *<?(\\w*).*", "$1");
    }

    private static void end(OptionalInt loop) {
        if (!STATES.isEmpty()) {
            BEHAVIOURS.add(new Behaviour(List.copyOf(STATES), List.copyOf(ACTIONS), loop));
        }
        STATES.clear();
        ACTIONS.clear();
    }

    static synchronized List<Behaviour> behaviours() {
        end(OptionalInt.empty());
        return List.copyOf(BEHAVIOURS);
    }
}
