package org.lemmata.checker.internal.engines.lockstep;

import java.util.List;
import java.util.Optional;

/**
 * A path through a graph.
 *
 * @param detour the place in it, if any, at which a process is run that the specification blocks
 */
record Route(List<Integer> states, Optional<Detour> detour) {
    record Detour(int place, int process) {}
}
