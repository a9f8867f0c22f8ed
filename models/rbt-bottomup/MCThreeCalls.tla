---------------------------- MODULE MCThreeCalls ----------------------------
(* Every tree of the sizes PairKeys, with three operations: one on each of three processes, or one against two. *)
EXTENDS MCBottomUp

ThreeCalls(n) ==
  {scripts \in IF N = 3 THEN Sets!Triples(n) ELSE Sets!OneAgainstTwo(n) :
     \A p \in DOMAIN scripts : \A i \in DOMAIN scripts[p] : scripts[p][i].kind # "remove"}

OfThree == UNION {[tree : Trees(n), scripts : ThreeCalls(n)] : n \in PairKeys}
=============================================================================
