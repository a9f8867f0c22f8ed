---------------------------- MODULE QueueEffects ----------------------------
(***************************************************************************)
(* What the proofs of order share.  Queues finds out whether a history is  *)
(* linearizable by trying every order, which no proof for all sizes can    *)
(* do.  So a proof names the step at which each call takes effect.  At     *)
(* that step the call is applied to a sequential queue, and it must later  *)
(* return what that gave it.  The step is one of the call's own, so the    *)
(* order of these steps agrees with real time, and is a linearization.     *)
(*                                                                         *)
(* The two variables here are ghosts: they watch the algorithm, which      *)
(* never reads them.  Each proof gives its own TakesEffect(p), which says  *)
(* whether the next step of p is such a step.                              *)
(***************************************************************************)
EXTENDS QueueScripts

VARIABLES queue,   \* the sequential queue
          due      \* [p]: <<what it gave the call that p is in>>, or <<>> if that has not taken effect

Returns(p) == Len(script'[p]) < Len(script[p])

(* What is due to p once it has taken its next step. *)
Due(p, TakesEffect(_)) == IF TakesEffect(p) THEN <<Apply(queue, Operation(p)).result>> ELSE due[p]

WatchedInit == Init /\ queue = NoItems /\ due = [p \in Procs |-> <<>>]

WatchedStep(p, TakesEffect(_)) ==
  /\ Step(p)
  /\ queue' = IF TakesEffect(p) THEN Apply(queue, Operation(p)).state ELSE queue
  /\ due' = [due EXCEPT ![p] = IF Returns(p) THEN <<>> ELSE Due(p, TakesEffect)]

watched == <<vars, queue, due>>

-----------------------------------------------------------------------------
(* For the claims. *)

(* A call that returns has taken effect, at the latest in this step, and returns what the sequential queue gave it. *)
ResultsAreDue(TakesEffect(_)) == \A p \in Procs : Returns(p) => Len(result'[p]) = 1 /\ result'[p] = Due(p, TakesEffect)

(* Only a call that is under way takes effect, and only if it has not yet done so. *)
NoEffectIsRepeated(TakesEffect(_)) == \A p \in Procs : TakesEffect(p) => Busy(p) /\ due[p] = <<>>

-----------------------------------------------------------------------------
(* For the invariants. *)

Length == Len(queue.items)

(* A plain queue hides no item, and frees each slot at once. *)
QueueIsPlain == queue \in [items : Seq(Int), hidden : {0}, unfreed : {0}]
=============================================================================
