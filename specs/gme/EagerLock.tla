----------------------------- MODULE EagerLock -----------------------------
(***************************************************************************)
(* A variant of our own.  A request first tries to join the head's         *)
(* session, and announces itself only if that fails.  One that gets in so  *)
(* is a guest: it has made no node, and never needs its process number.    *)
(*                                                                         *)
(* The try is GroupLock's join, step for step, so it excludes for the same *)
(* reason.  It is made once and has at most eight steps.  The request is   *)
(* then announced, and helped as any other.  A guest is never a leader,    *)
(* and leaves without asking whether it is.  The one other new step is     *)
(* Unlink.                                                                 *)
(*                                                                         *)
(* The argument of GroupLockShape covers these steps: they touch only the  *)
(* head and the nodes in locals, read a session from a head alone, and     *)
(* leave a next link set.  The model EagerPlain has no view.               *)
(***************************************************************************)
EXTENDS GroupLockShape

VARIABLES trying,   \* [p]: p is entering, and has yet to give up its try
          guest     \* [p]: the locks that p is a guest of

added == <<trying, guest>>
locals == <<left, wants, lock, mine, current, successor, retiree, number, seen>>
unused == <<head, announce, mine, successor, retiree, number>>

Goes(p, label) == pc' = [pc EXCEPT ![p] = label]

Ask(p) ==
  \E l \in {l \in Locks : \A k \in Locks : k >= l => wants[p][k] = Null}, s \in Sessions :
    /\ left[p] # 0
    /\ left' = [left EXCEPT ![p] = IF @ = Forever THEN Forever ELSE @ - 1]
    /\ lock' = [lock EXCEPT ![p] = l]
    /\ wants' = [wants EXCEPT ![p][l] = s]
    /\ trying' = [trying EXCEPT ![p] = TRUE]
    /\ pc' = [pc EXCEPT ![p] = "Glance"]
    /\ UNCHANGED <<unused, node, current, seen, guest>>

(* The access that this goes with has ended the try. *)
GiveUp(p) ==
  /\ trying' = [trying EXCEPT ![p] = FALSE]
  /\ current' = [current EXCEPT ![p] = Null]
  /\ seen' = [seen EXCEPT ![p] = Null]
  /\ Goes(p, "Announce")
  /\ UNCHANGED <<unused, left, wants, lock, guest>>

GoesOnIf(p, condition, step) == IF condition THEN step /\ UNCHANGED added ELSE GiveUp(p) /\ UNCHANGED node

Admit(p) ==
  /\ trying' = [trying EXCEPT ![p] = FALSE]
  /\ guest' = [guest EXCEPT ![p] = @ \cup {lock[p]}]
  /\ lock' = [lock EXCEPT ![p] = Null]
  /\ current' = [current EXCEPT ![p] = Null]
  /\ Goes(p, "Call")
  /\ UNCHANGED <<unused, node, left, wants, seen>>

ToHead(p, label) ==
  /\ current' = [current EXCEPT ![p] = head[lock[p]]]
  /\ Goes(p, label)
  /\ UNCHANGED <<unused, node, left, wants, lock, seen>>

Glance(p) == GoesOnIf(p, node[head[lock[p]]].session = wants[p][lock[p]], ToHead(p, "TestOpen"))

Try(p) ==
  LET n == current[p]
  IN CASE pc[p] = "Glance"     -> Glance(p)
       [] pc[p] = "TestOpen"   -> GoesOnIf(p, ~Closed(n), TestOpen(p))
       [] pc[p] = "Join"       -> Join(p) /\ UNCHANGED added
       [] pc[p] = "RetestOpen" -> IF Closed(n) THEN RetestOpen(p) /\ UNCHANGED added ELSE Admit(p)
       [] pc[p] = "BackOut"    -> BackOut(p) /\ UNCHANGED added
       [] pc[p] = "TestClosed" -> GoesOnIf(p, Closed(n), TestClosed(p))
       [] pc[p] = "TestEmpty"  -> GoesOnIf(p, node[n].size = 0, TestEmpty(p))
       [] pc[p] = "SetVacant"  -> /\ node' = [node EXCEPT ![n].state = IF @ = seen[p] THEN @ \cup {"vacant"} ELSE @]
                                  /\ GiveUp(p)

LeaveAsGuest(p) == ToHead(p, "Depart") /\ guest' = [guest EXCEPT ![p] = @ \ {lock[p]}] /\ UNCHANGED trying

WithdrawFirst(p) ==
  /\ announce' = [announce EXCEPT ![p] = Null]
  /\ pc' = [pc EXCEPT ![p] = "Unlink"]
  /\ UNCHANGED <<node, head, locals, added>>

(* A retired node is linked to itself, so that it keeps no later one alive.  Whoever reads that link fails RetestHead. *)
Unlink(p) ==
  /\ node' = [node EXCEPT ![retiree[p]].next = retiree[p]]
  /\ Goes(p, "Retire")
  /\ UNCHANGED <<head, announce, locals, added>>

EagerProc(p) ==
  IF trying[p] THEN Try(p)
  ELSE IF pc[p] = "Leave" /\ lock[p] \in guest[p] THEN LeaveAsGuest(p)
  ELSE IF pc[p] = "Call" THEN Ask(p) \/ (Call(p) /\ pc'[p] = "Leave" /\ UNCHANGED added)
  ELSE IF pc[p] = "Withdraw" THEN WithdrawFirst(p)
  ELSE IF pc[p] = "Unlink" THEN Unlink(p)
  ELSE Proc(p) /\ UNCHANGED added

EagerInit == Init /\ trying = [p \in Procs |-> FALSE] /\ guest = [p \in Procs |-> {}]

EagerSpec == EagerInit /\ [][\E p \in Procs : EagerProc(p)]_<<vars, added>>

(* A process need not ask, but once it has it keeps going, and it leaves. *)
FairEagerSpec ==
  EagerSpec /\ \A p \in Procs : WF_<<vars, added>>(EagerProc(p) /\ (pc[p] = "Call" => pc'[p] = "Leave"))

EagerShape == <<Shape, added>>

TypeOK ==
  LET references == Nodes \cup {Null}
      labels == {"Call", "Glance", "Announce", "ReadHead", "TakePrev", "TestOpen", "Join", "RetestOpen", "BackOut",
                 "AwaitAdjourned", "TestHead", "ReadTurn", "ReadHelpee", "TestRetired", "ConfirmHelpee",
                 "Link", "ReadNext", "RetestHead", "WritePrev", "ReadNumber", "WriteNumber", "AdvanceHead",
                 "Withdraw", "Unlink", "Retire", "Leave", "Depart",
                 "ReadGuards", "SetGuard", "TestClosed", "TestEmpty", "SetVacant"}
  IN /\ Nodes \subseteq (0..N) \X Nat
     \* A first node's owner is 0, and so is a number until its node is appended.
     /\ node \in [Nodes -> [owner : 0..N, instance : Locks, session : Sessions \cup {Null}, state : SUBSET Flags,
                            size : 0..N, number : 0..N, prev : references, next : references]]
     /\ head \in [Locks -> Nodes]
     /\ \A f \in {announce, mine, current, successor, retiree} : f \in [Procs -> references]
     /\ pc \in [Procs -> labels]
     /\ left \in [Procs -> IF Passages = Forever THEN {Forever} ELSE 0..Passages]
     /\ wants \in [Procs -> [Locks -> Sessions \cup {Null}]]
     /\ lock \in [Procs -> Locks \cup {Null}]
     /\ number \in [Procs -> Procs \cup {Null}]
     /\ seen \in [Procs -> (SUBSET Flags) \cup {Null}]
     /\ trying \in [Procs -> BOOLEAN]
     /\ guest \in [Procs -> SUBSET Locks]

-----------------------------------------------------------------------------
GuestsExclude ==
  \A l \in Locks : \A p \in {p \in Procs : Inside(p, l)} :
    node[head[l]].session = wants[p][l] /\ ~Adjourned(head[l])

SomeGuestHoldsUpARival == \E p, q \in Procs : Spinning(q) /\ lock[q] \in guest[p] /\ Inside(p, lock[q])

SomeTryAdjournsASession == \E p \in Procs : trying[p] /\ pc[p] = "SetVacant" /\ ~Adjourned(current[p])

PastSessionsStayLinked ==
  \A p \in Procs : pc[p] \in {"Link", "ReadNext"} /\ current[p] # head[lock[p]] => node[current[p]].next # Null

SomeAppendMeetsAnUnlinkedNode == \E p \in Procs : pc[p] = "Link" /\ node[current[p]].next = current[p]

GuestsCauseNoSpinning == \A p \in Procs : Spinning(p) => InConflict(lock[p])

SomeSessionOutlastsItsLeader == \E p \in Procs : \E l \in guest[p] : "leaderless" \in node[head[l]].state

Asking(p) == trying[p] \/ Entering(p)

GuestsLockNobodyOut ==
  /\ \A p \in Procs : []<>~Asking(p)
  /\ [][\A p \in Procs, l \in Locks : Asking(p) /\ lock[p] = l => Asking(p)' \/ Inside(p, l)']_<<vars, added>>
=============================================================================
