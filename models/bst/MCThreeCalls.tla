---------------------------- MODULE MCThreeCalls ----------------------------
(* Every shape of these sizes, with three operations: one on each of three processes, or one against two. *)
EXTENDS BstClaims, SetScenarios

CONSTANT Keys

Every == IF N = 3 THEN OnEveryShape(Keys, Triples) ELSE OnEveryShape(Keys, OneAgainstTwo)
=============================================================================
