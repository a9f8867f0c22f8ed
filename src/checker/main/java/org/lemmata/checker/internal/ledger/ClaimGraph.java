package org.lemmata.checker.internal.ledger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lemmata.checker.internal.input.Location;

/** Claims by id, seen to use only claims that exist, and none in a circle. */
final class ClaimGraph {
    private final Map<String, Claim> claims = new HashMap<>();
    private final Set<String> grounded = new HashSet<>();

    ClaimGraph(List<Claim> all) {
        all.forEach(claim -> claims.put(claim.id(), claim));
        all.forEach(claim -> ground(claim, new ArrayList<>()));
    }

    Claim get(String id, Location namedAt) {
        Claim claim = claims.get(id);
        if (claim == null) {
            throw namedAt.error("there is no claim " + id);
        }
        return claim;
    }

    private void ground(Claim claim, List<String> path) {
        if (path.contains(claim.id())) {
            List<String> cycle = path.subList(path.indexOf(claim.id()), path.size());
            throw claim.location()
                    .error("the proofs form a cycle: " + String.join(" uses ", cycle) + " uses " + claim.id());
        }
        if (!grounded.contains(claim.id())) {
            path.add(claim.id());
            claim.uses().forEach(used -> ground(get(used, claim.location()), path));
            path.remove(path.size() - 1);
            grounded.add(claim.id());
        }
    }
}
