---- MODULE Read ----
EXTENDS Native
VARIABLE x
Init == x = Length
Next == UNCHANGED x
Four == x = 4
====
