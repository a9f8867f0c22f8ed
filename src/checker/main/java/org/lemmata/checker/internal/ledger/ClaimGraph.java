package org.lemmata.checker.internal.ledger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lemmata.checker.internal.base.input.Location;

/** Claims by id, seen to use only claims that exist, and none in a circle. A chain of uses may have any length. */
public final class ClaimGraph {
    private final Map<String, Claim> claims = new LinkedHashMap<>();
    private final Map<String, Set<String>> users = new HashMap<>();

    ClaimGraph(List<Claim> all) {
        all.forEach(claim -> claims.put(claim.id(), claim));
        for (Claim claim : all) {
            for (String used : claim.uses()) {
                users.computeIfAbsent(get(used, claim.location()).id(), id -> new LinkedHashSet<>())
                        .add(claim.id());
            }
        }
        refuseCycles();
    }

    Claim get(String id) {
        return requireNonNull(claims.get(id), id);
    }

    Claim get(String id, Location namedAt) {
        if (!claims.containsKey(id)) {
            throw namedAt.error("there is no claim " + id);
        }
        return get(id);
    }

    Set<String> usersOf(String id) {
        return users.getOrDefault(id, Set.of());
    }

    List<String> restingOn(List<String> ids) {
        Set<String> reached = new HashSet<>(ids);
        Deque<String> pending = new ArrayDeque<>(ids);
        while (!pending.isEmpty()) {
            usersOf(pending.remove()).stream().filter(reached::add).forEach(pending::add);
        }
        ids.forEach(reached::remove);
        return claims.keySet().stream().filter(reached::contains).toList();
    }

    /** Sets aside each claim whose uses have all been set aside. Each that is left uses another that is left. */
    private void refuseCycles() {
        Map<String, Claim> left = new LinkedHashMap<>(claims);
        Deque<String> pending = new ArrayDeque<>(claims.keySet());
        while (!pending.isEmpty()) {
            String id = pending.remove();
            if (get(id).uses().stream().noneMatch(left::containsKey) && left.remove(id) != null) {
                pending.addAll(usersOf(id));
            }
        }
        if (left.isEmpty()) {
            return;
        }
        Set<String> walk = new LinkedHashSet<>();
        String id = left.keySet().iterator().next();
        while (walk.add(id)) {
            id = get(id).uses().stream().filter(left::containsKey).findFirst().orElseThrow();
        }
        List<String> path = new ArrayList<>(walk);
        throw get(id).location()
                .error("the proofs form a cycle: " + String.join(" uses ", path.subList(path.indexOf(id), path.size()))
                        + " uses " + id);
    }
}
