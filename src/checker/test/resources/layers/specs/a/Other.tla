---- MODULE Other ----
CONSTANT N
VARIABLE x
Spec == x = N /\ [][x' = x]_x
Small == x = 0
Tiny == x = 0
====
