----------------------------- MODULE MCDirected -----------------------------
(* The scenarios of Cases.  An erratum narrows Every to its own. *)
EXTENDS BstWitnesses, Cases

VARIABLES turns, free

Every == {Case[name] : name \in DOMAIN Case}

DirectedInit == \E case \in Scenarios : StartWith(case) /\ HistoryInit /\ turns = case.turns /\ free = case.free

DirectedStep(p) ==
  /\ IF turns = <<>> THEN p \in free ELSE p = turns[1][1]
  /\ HistoryStep(p)
  /\ turns' = IF turns # <<>> /\ pc'[p] = turns[1][2] THEN Tail(turns) ELSE turns
  /\ free' = free

(* A turn that cannot be finished is a deadlock, so that no scenario is cut short unnoticed. *)
Over == turns = <<>> /\ \A p \in free : pc[p] = "Done"

all == <<vars, ghosts, turns, free>>

DirectedSpec == DirectedInit /\ [][(\E p \in Procs : DirectedStep(p)) \/ (Over /\ UNCHANGED all)]_all
=============================================================================
