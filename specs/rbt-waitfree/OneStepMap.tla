----------------------------- MODULE OneStepMap -----------------------------
(* SequentialMap, by which TLC judges the tree, as a model that judges the Java's histories too. *)
EXTENDS SequentialMap, SequentialSet, TLC
CONSTANTS Keys, Values, Null
VARIABLE map

Put(key, value) == [id |-> value] @@ Add(key)

Do(operation) == map' = ApplyToMap(map, operation).state
Result(operation) == LET found == ApplyToMap(map, operation).result IN IF found = NoValue THEN Null ELSE found

Next == \E key \in Keys : Do(Remove(key)) \/ Do(Contains(key)) \/ \E value \in Values : Do(Put(key, value))
Spec == map = <<>> /\ [][Next]_map
=============================================================================
