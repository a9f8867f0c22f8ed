------------------------------- MODULE Rising -------------------------------
EXTENDS Integers
VARIABLE amount
Spec == amount > 0 /\ [][amount' > amount]_amount
=============================================================================
