---- MODULE Ladder ----
EXTENDS Naturals
CONSTANTS Rungs, Ceiling
VARIABLE rung
Spec == rung = 0 /\ [][rung' = (rung + 1) % Rungs]_rung
Below == rung < Ceiling
====
