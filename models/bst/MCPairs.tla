------------------------------- MODULE MCPairs -------------------------------
(* Every shape of these sizes, with one operation on each of two processes. *)
EXTENDS BstWitnesses, SetScenarios

CONSTANT Keys

Every == OnEveryShape(Keys, Pairs)
=============================================================================
