------------------------------- MODULE MCLogs -------------------------------
(***************************************************************************)
(* Lemma 31 is about cycles, and the algorithm's histories have none.  So  *)
(* it is checked on every log of four operations, whether or not the       *)
(* algorithm could produce it.                                             *)
(***************************************************************************)
EXTENDS Dependencies

VARIABLE log

Ops == 1..4

(* Each way in which intervals can lie, as the operations that precede each. *)
Timings ==
  {[b \in Ops |-> {a \in Ops : times[a][2] < times[b][1]}] : times \in [Ops -> {span \in Ops \X Ops : span[1] <= span[2]}]}

(* The operations are numbered in order of rank.  One that modifies has the next rank, and one that does not the last. *)
Init ==
  \E after \in Timings, modifiers \in SUBSET Ops :
    log = [b \in Ops |-> [rank |-> Cardinality({a \in modifiers : a <= b}), modifies |-> b \in modifiers, after |-> after[b]]]

Next == UNCHANGED log

SmallestCyclesAlternate == Alternates(log)

SomeLongerCycle == \E cycle \in Cycles(log) : Len(cycle) = 4
=============================================================================
