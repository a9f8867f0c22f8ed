---- MODULE Grid ----
(* A walk to the far corner of a cube, which has as many states as a test needs. *)
EXTENDS Naturals, TLC
CONSTANT N
ASSUME N > 0
VARIABLES x, y, z
vars == <<x, y, z>>
Corner == x = N /\ y = N /\ z = N
Up(a, b, c) == a < N /\ a' = a + 1 /\ UNCHANGED <<b, c>>
Rest == UNCHANGED vars
Next == Up(x, y, z) \/ Up(y, z, x) \/ Up(z, x, y) \/ (Corner /\ Rest)
Spec == x = 0 /\ y = 0 /\ z = 0 /\ [][Next]_vars /\ WF_vars(Next)
Inside == x + y + z <= 3 * N
Rises == [][x' + y' + z' > x + y + z]_vars
Ends == <>Corner
====
