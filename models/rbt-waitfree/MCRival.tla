------------------------------- MODULE MCRival ------------------------------
(***************************************************************************)
(* A rival that keeps running.  Between any two steps of process 1 it may  *)
(* do any number of whole operations, each of which undoes the last, up to *)
(* Rounds in all.                                                          *)
(***************************************************************************)
EXTENDS WaitFreeProgress, TreeScenarios

CONSTANT Rounds

Alternately(first, second) == [i \in 1..Rounds |-> IF i % 2 = 1 THEN first ELSE second]

Rivals ==
  {Of(Twig, <<<<Contains(10)>>, Alternately(Add(2), Remove(2))>>),
   Of(Twig, <<<<Add(12)>>, Alternately(Add(2), Remove(2))>>),
   Of(Twig, <<<<Add(10)>>, Alternately(Add(10), Add(10))>>),
   Of(Twig, <<<<Add(10)>>, Alternately(Remove(10), Add(10))>>),
   Of(Twig, <<<<Remove(10)>>, Alternately(Add(10), Add(10))>>)}

Over == pc[1] = "Done"

RivalSpec ==
  /\ Init /\ ClaimsInit /\ ProgressInit
  /\ [][IF Over THEN UNCHANGED <<vars, ghosts, progress>> ELSE ProgressStep(2) \/ (~Busy(2) /\ ProgressStep(1))]_<<vars, ghosts, progress>>
=============================================================================
