---- MODULE Still ----
EXTENDS Shared
VARIABLE y
Spec == y = SharedBound /\ [][y' = y]_y
Same == y = SharedBound
====
