------------------------------ MODULE Formulas ------------------------------
(* Temporal properties that are all true of a counter that climbs to 2.      *)
EXTENDS Naturals
CONSTANT Off
VARIABLE n

Up == n < 2 /\ n' = n + 1
Spec == n = 0 /\ [][Up \/ (n = 2 /\ UNCHANGED n)]_n /\ WF_n(Up)

(* TRUE and FALSE inside a temporal formula. *)
NeverAsked == Off ~> n = 7
AtOnce == <>(~Off)
SwitchedOff == Off => <>(n = 7)
ForNobody == \A i \in {} : <>(n = i)
Either == [](IF Off THEN <>(n = 7) ELSE <>(n = 2))

(* A negation of a temporal formula, inside another, in a premise. *)
NotAlways == [](~<>(n = 2)) => <>(n = 7)
Chained == (<>(n = 2) ~> n = 7) => <>(n = 8)
Nested == ~<>(~[](n < 3))

(* Reported of later versions. *)
Settles == n = 0 => <>[](n = 2)
Below(k) == INSTANCE Bounded WITH Limit <- k, count <- n
ThroughParameter == Below(2)!Reaches /\ Below(3)!StaysBelow
=============================================================================
