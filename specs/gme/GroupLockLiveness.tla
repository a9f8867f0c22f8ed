------------------------- MODULE GroupLockLiveness -------------------------
(***************************************************************************)
(* What must happen in the end.  These mean most on a model in which       *)
(* processes request for ever: with few passages everybody gets in at      *)
(* last, whatever the algorithm does.                                      *)
(*                                                                         *)
(* P ~> Q costs TLC a tableau for each formula.  We check the stronger and *)
(* cheaper pair: P does not hold for ever, and only Q ends it.             *)
(***************************************************************************)
EXTENDS GroupLockShape

(* A process need not ask, but once it has it keeps going, and it leaves. *)
Proceeds(p) == Proc(p) /\ (pc[p] = "Call" => pc'[p] = "Leave")

FairSpec == Spec /\ \A p \in Procs : WF_vars(Proceeds(p))

-----------------------------------------------------------------------------
MustClose(l) == Opposed(l) /\ ~Closed(head[l])

OpposedSessionCloses ==
  /\ \A l \in Locks : []<>~MustClose(l)
  /\ [][\A l \in Locks : MustClose(l) => MustClose(l)' \/ IsClosed(node'[head[l]].state)]_vars

SomeOpenSessionOpposed == \E l \in Locks : MustClose(l) /\ \E p \in Procs : Inside(p, l)

(***************************************************************************)
(* A closed session is settled when its size is zero and nobody is about   *)
(* to increment it.  While it is not, it is a head or some process's       *)
(* current node, and can be followed through those.                        *)
(***************************************************************************)
Settled(n) == node[n].size = 0 /\ \A p \in Procs : current[p] = n => pc[p] # "Join"
Draining(n) == n # Null /\ Closed(n) /\ ~Settled(n)

ClosedSessionEmptiesForGood ==
  /\ \A l \in Locks : []<>~Draining(head[l])
  /\ \A p \in Procs : []<>~Draining(current[p])
  /\ [][\A n \in ({head[l] : l \in Locks} \cup {current[p] : p \in Procs}) \ {Null} :
          Closed(n) => /\ Closed(n)'
                       /\ Settled(n) => Settled(n)'
                       /\ Draining(n)' => \/ \E l \in Locks : head'[l] = n
                                          \/ \E p \in Procs : current'[p] = n]_vars

SomePastSessionIncremented ==
  \E p \in Procs : pc[p] = "RetestOpen" /\ current[p] # head[lock[p]]

MustAdjourn(l) == Closed(head[l]) /\ ~Adjourned(head[l])

ClosedSessionAdjourns ==
  /\ \A l \in Locks : []<>~MustAdjourn(l)
  /\ [][\A l \in Locks : MustAdjourn(l) => MustAdjourn(l)' \/ IsAdjourned(node'[head[l]].state)]_vars

SomeClosedSessionOccupied == \E l \in Locks : MustAdjourn(l) /\ \E p \in Procs : Inside(p, l)

AdjournedSessionIsSucceeded ==
  /\ \A l \in Locks : []<>~Adjourned(head[l])
  /\ [][\A l \in Locks : Adjourned(head[l]) => Adjourned(head[l])' \/ Establishes(l)]_vars

SomeAdjournedSessionAwaited ==
  \E p \in Procs : pc[p] = "AwaitAdjourned" /\ node[current[p]].owner # 0 /\ Adjourned(current[p])

-----------------------------------------------------------------------------
LockoutFreedom ==
  /\ \A p \in Procs : []<>~Entering(p)
  /\ [][\A p \in Procs, l \in Locks : Waiting(p, l) => Waiting(p, l)' \/ Inside(p, l)']_vars

SomeoneSpins == \E p \in Procs : Spinning(p)

(* Somebody gets in, or nobody is waiting, again and again. *)
DeadlockFreedom ==
  \A l \in Locks : []<>((\E p \in Procs : Waiting(p, l)) => \E p \in Procs : Inside(p, l))
=============================================================================
