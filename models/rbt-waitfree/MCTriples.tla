----------------------------- MODULE MCTriples ------------------------------
(* Every tree of the sizes PairKeys, with one operation on each of three processes. *)
EXTENDS WaitFreeClaims, TreeScenarios

OfThree == OnEveryTree(PairKeys, Triples)

(* A slice: an add, a remove and a search of one key. *)
OneOfEach == {scenario \in OfThree : \E key \in {2, 10} : scenario.scripts = << <<Add(key)>>, <<Remove(key)>>, <<Contains(key)>> >>}

TwoEach == {[scenario EXCEPT !.scripts = [p \in 1..3 |-> <<Add(2 * p), Remove(2 * p)>>]] : scenario \in OneOfEach}
=============================================================================
