----------------------------- MODULE InertSteps -----------------------------
(***************************************************************************)
(* A reduction that makes three processes fit.  Some fields come to hold a *)
(* value for good.  An access to one is inert: it changes nothing, and     *)
(* gets the same whenever it is made.  So it commutes with every step of   *)
(* the others, and a model loses no heap and no other access if it has a   *)
(* process take such a step at once.  An operation may then return sooner, *)
(* which only asks more of linearizability.  No inert step has a process   *)
(* take up a rebalance, so none hides a breach of NoRebalanceIsLost.       *)
(*                                                                         *)
(* That those values are held for good is the invariant InertStaysInert,   *)
(* which any model that uses this must check.  Two things are argued and   *)
(* not checked: no name is made twice, and no loop is inert throughout,    *)
(* which would keep the others from ever stepping.  Each loop has a        *)
(* ReadHolder, a Revive or a Descend.  Whoever changes the algorithm must  *)
(* look again.                                                             *)
(***************************************************************************)
EXTENDS BottomUpClaims

LOCAL IsFinal(frame) ==
  CASE frame.field = "details"                           -> Held(frame).status \in {"finalized", "discarded"}
    [] frame.field = "leftWas" \/ frame.field = "rightWas" -> Held(frame) = Null
    [] OTHER                                             -> frame.field = "up" /\ frame.of = RootEdge

(* A node that has been claimed is never free again. *)
IsInert(p) == Busy(p) /\ (IsFinal(Frame(p)) \/ (pc[p] = "ClaimFree" /\ Held(Frame(p)) # Null))

InertStaysInert ==
  \A p \in Procs : Busy(p) /\ Writes(Frame(p)) =>
    /\ IsFinal(Frame(p)) => Frame(p).new = Held(Frame(p))
    /\ Frame(p).field = "operation" => Frame(p).new # Null

(* Which of these processes need to be given a step. *)
Sufficient(processes) ==
  LET inert == {p \in processes : IsInert(p)} IN IF inert = {} THEN processes ELSE {CHOOSE p \in inert : TRUE}
=============================================================================
