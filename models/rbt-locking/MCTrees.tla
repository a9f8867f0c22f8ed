------------------------------- MODULE MCTrees ------------------------------
(* Every tree of up to so many leaves, every key, and every admissible anchor. *)
EXTENDS WindowAxiom, RedBlackShapes

CONSTANT MostLeaves

(* Keys can be deleted and leave their branches behind, so a branch's key is also tried just below its right subtree. *)
RECURSIVE Stale(_)
Stale(t) == IF t.leaf THEN t ELSE [t EXCEPT !.key = @ + 9, !.left = Stale(@), !.right = Stale(@)]

Init ==
  \E n \in 0..(MostLeaves - 1) : \E fresh \in RedBlackTrees(n), i \in 1..(2 * n + 1), inserts \in BOOLEAN :
    \E t \in {fresh} \cup IF inserts /\ i % 2 = 1 THEN {Stale(fresh)} ELSE {} :
      LET path == AccessPath(t, 5 * i)
      IN \E depth \in {depth \in DOMAIN path : Admissible(path, depth, inserts)} :
           Case(t, path[depth].name, [inserts |-> inserts, key |-> 5 * i, value |-> 1])
=============================================================================
