------------------------------ MODULE MCRandom ------------------------------
(* For simulation: random shapes and operations, half of them removals. *)
EXTENDS BstClaims, SetScenarios

CONSTANTS Keys, Operations, Samples

VARIABLES runner, steps

Some ==
  LET shapes == [n \in Keys |-> Shapes(Tens(n))]
      Call(n) == [kind |-> <<"add", "contains", "remove", "remove">>[RandomElement(1..4)], key |-> RandomElement(Tens(n))]
      Sample(n) == [tree |-> RandomElement(shapes[n]),
                    scripts |-> TLCEval([p \in Procs |-> TLCEval([i \in 1..Operations |-> Call(n)])])]
  IN {Sample(n) : n \in Keys, i \in 1..Samples}

(* The faults of this algorithm need a process to stall for long, so one keeps running with a chance of 15 in 16. *)
Runner == IF pc[runner] # "Done" /\ RandomElement(1..16) > 1 THEN runner
          ELSE RandomElement({p \in Procs : pc[p] # "Done"})

RandomSpec ==
  /\ Init /\ HistoryInit /\ runner = 1 /\ steps = 0
  /\ [][~Finished /\ \E p \in {Runner} : HistoryStep(p) /\ runner' = p /\ steps' = steps + 1]_<<vars, ghosts, runner, steps>>

(* In place of lock-freedom, which a simulation cannot check.  The behaviours are allowed to be longer. *)
EveryRunEnds == steps < 1500
=============================================================================
