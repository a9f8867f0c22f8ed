---------------------------- MODULE MCThreeCalls ----------------------------
(* Every shape of these sizes, with three operations: one on each of three processes, or one against two. *)
EXTENDS BstClaims, SetScenarios

CONSTANT Keys

Every == IF N = 3 THEN OnEveryShape(Keys, Triples) ELSE OnEveryShape(Keys, OneAgainstTwo)

TwoRemovals ==
  {scenario \in Every :
     LET key == scenario.tree[1] IN \E third \in {Add(key), Contains(key)} :
       {scenario.scripts[p] : p \in Procs} = {<<Remove(key)>>, <<third>>}
         /\ Cardinality({p \in Procs : scenario.scripts[p] = <<third>>}) = 1}
=============================================================================
