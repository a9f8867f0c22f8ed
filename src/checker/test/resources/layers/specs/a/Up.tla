---- MODULE Up ----
(* Its invariant depends on a module in every place where one can be. *)
EXTENDS Naturals, FiniteSets, Shared, Far, Jarred
CONSTANT N
VARIABLE x
I == INSTANCE Inner
Spec == x = 0 /\ [][x' = (x + 1) % (N + 1)]_x
Small == \A bound \in {SharedBound, FarBound, JarBound, I!Bound, Cardinality({1, 2, 3})} : x <= bound
Tiny == x < 2
====
