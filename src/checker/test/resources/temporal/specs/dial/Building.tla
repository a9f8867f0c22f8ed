------------------------------ MODULE Building ------------------------------
(* The lift's floor is called goal here, as its other variable is there.     *)
VARIABLES goal, spare
L == INSTANCE Lift WITH floor <- goal, goal <- spare

Spec == goal = 0 /\ spare = 0 /\ [][L!Rise \/ UNCHANGED <<goal, spare>>]_<<goal, spare>> /\ L!Fair

Selects == L!Selects
Sorts == L!Sorts
UnderPrime == L!UnderPrime
PassesVariable == L!PassesVariable
PassesAction == L!PassesAction
Lets == L!Lets
Rises == <>(goal = 1)
Stays == <>[](goal = 0)
=============================================================================
