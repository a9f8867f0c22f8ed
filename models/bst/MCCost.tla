------------------------------- MODULE MCCost -------------------------------
(* Every shape of these sizes with one operation on each of two processes, and the scenarios of CostCase. *)
EXTENDS BstCost, BstTypes, SetScenarios, Cases

CONSTANT Keys

OfShapes == OnEveryShape(Keys, OneEach)

Every == {[tree |-> CostCase[name].tree, scripts |-> CostCase[name].scripts] : name \in DOMAIN CostCase}
           \cup OnEveryShape(Keys, OneEach)
=============================================================================
