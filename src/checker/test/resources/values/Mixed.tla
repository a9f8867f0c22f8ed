---- MODULE Mixed ----
(* The counterexample ends in a state that TLC cannot compare with its sibling. *)
EXTENDS TLC
VARIABLE x
Spec == x = 0 /\ [][x' = 1 \/ x' = [f |-> 1]]_x
IsNumber == ToString(x) \in {"0", "1"}
====
