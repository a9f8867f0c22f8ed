---- MODULE Shared ----
(* Each action has a set that takes long to sort, and that all workers use at once. *)
EXTENDS Naturals, FiniteSets, TLC
VARIABLE n
Init == n \in 1..50
Count(S) == Assert(Cardinality(S) = 20000, "the set has changed") /\ UNCHANGED n
Next == \/ \E S \in {{20000 - i : i \in 1..20000}} : Count(S)
        \/ Count({20000 - i : i \in 1..20000})
====
