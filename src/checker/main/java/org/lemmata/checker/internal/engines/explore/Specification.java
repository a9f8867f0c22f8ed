package org.lemmata.checker.internal.engines.explore;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lemmata.checker.internal.base.scenario.Call;
import org.lemmata.checker.internal.engines.explore.vm.World;

/** A sequential class after some calls. It makes each further call once, and remembers what came of it. */
final class Specification {
    /** @param next null if the call has failed */
    record Answer(String result, @Nullable Specification next) {}

    private final World world;
    private final Map<Call, Optional<Answer>> answers = new HashMap<>();

    Specification(World world) {
        this.world = world;
    }

    /** Nothing, if the call would wait. */
    Optional<Answer> answer(Call call) {
        return answers.computeIfAbsent(call, any -> {
            World.Attempt attempt = world.callUnlessEndless(call);
            if (attempt instanceof World.Returned returned) {
                return Optional.of(new Answer(returned.result(), new Specification(returned.next())));
            }
            return attempt instanceof World.Fails fails
                    ? Optional.of(new Answer("fails: " + fails.message(), null))
                    : Optional.empty();
        });
    }
}
