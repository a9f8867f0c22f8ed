package org.lemmata.checker.internal.engines.jpf;

import java.util.Set;
import org.lemmata.checker.internal.engines.jpf.Reflection.Call;

/**
 * Lets JPF switch threads before each volatile or atomic access, and each plain one that races. As it comes, JPF does so
 * only at objects that it has already seen two threads touch, and not within the atomic classes.
 */
final class SchedulingListener implements Listener {
    private final Instructions instructions;
    private final Set<String> racing;
    private final Call reschedule;
    private final Call skipInstruction;

    /** @param racing the places that a {@link RaceListener} has found */
    SchedulingListener(Reflection jpf, Instructions instructions, Set<String> racing) {
        this.instructions = instructions;
        this.racing = racing;
        reschedule = jpf.method("vm.ThreadInfo", "reschedule", String.class);
        skipInstruction = jpf.method("vm.ThreadInfo", "skipInstruction", jpf.type("vm.Instruction"));
    }

    @Override
    public void executeInstruction(Mirror thread, Mirror instruction) {
        // The transition ends here, and the thread's next one starts with this same instruction.
        if (isAccess(thread, instructions.of(instruction))
                && !thread.is("isFirstStepInsn")
                && reschedule.test(thread.target(), "access")) {
            skipInstruction.on(thread.target(), instruction.target());
        }
    }

    private boolean isAccess(Mirror thread, Instructions.Meaning meaning) {
        return switch (meaning.kind()) {
            case VOLATILE -> true;
            case ATOMIC, REFLECTED ->
                !instructions.isSingle(thread.get("getCallerStackFrame").get("getMethodInfo"));
            case FIELD, STATIC, ELEMENT, COPY, BULK -> racing.contains(meaning.place());
            case OTHER -> false;
        };
    }
}
