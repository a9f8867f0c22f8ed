----------------------------- MODULE MCTriples ------------------------------
(* Every tree of the sizes PairKeys, with one operation on each of three processes. *)
EXTENDS LockingClaims, TreeScenarios

OfThree == OnEveryTree(PairKeys, Triples)
=============================================================================
