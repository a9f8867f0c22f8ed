--------------------------- MODULE RandomScenarios --------------------------
(* Random shapes and operations, half of them removals. *)
EXTENDS LockFreeBst, SetScenarios

CONSTANTS Keys, Operations, Samples

Some ==
  LET shapes == [n \in Keys |-> Shapes(Tens(n))]
      Call(n) == [kind |-> <<"add", "contains", "remove", "remove">>[RandomElement(1..4)], key |-> RandomElement(Tens(n))]
      Sample(n) == [tree |-> RandomElement(shapes[n]),
                    scripts |-> TLCEval([p \in Procs |-> TLCEval([i \in 1..Operations |-> Call(n)])])]
  IN {Sample(n) : n \in Keys, i \in 1..Samples}

Unfinished(p) == pc[p] # "Done"
=============================================================================
