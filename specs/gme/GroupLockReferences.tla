------------------------ MODULE GroupLockReferences ------------------------
(***************************************************************************)
(* Remote memory references on a cache-coherent machine, bounded from      *)
(* above.  Every access counts as remote, the reads of unchanging fields   *)
(* and the writes that set up a node included.  Only spinning gains from   *)
(* the cache: it costs one reference to start, and one more whenever the   *)
(* awaited state changes.  A process's own entry of announce stays cached, *)
(* since nobody else writes it.                                            *)
(***************************************************************************)
EXTENDS GroupLockSwitches

Cost(label) == CASE label = "Announce" -> 1 + 8
                 [] label \in {"ReadHead", "ReadHelpee", "Leave"} -> 1 + 1
                 [] OTHER -> 1

(* The 22 steps of an iteration, two unchanging fields, and three changes of the awaited state. *)
IterationReferences == 22 + 2 + 3

(* The 9 steps of an exit, and the head's owner. *)
ExitReferences == 9 + 1

WorstReferences == [ReadHead |-> 9, TestClosed |-> 16, AwaitAdjourned |-> 19, TestHead |-> 23, Link |-> 29]

VARIABLE references   \* [p]: of p's entry section, rounded up, or of its exit section

Disturbed(q) == pc[q] = "AwaitAdjourned" /\ node'[current[q]].state # node[current[q]].state

EntryAllowance(sessions) == Cost("Announce") + IterationReferences * sessions

(* One more rounding up: an iteration starts as if each earlier session had cost one. *)
Spent(p) == IF pc[p] = "ReadHead" THEN Max(references[p], EntryAllowance(switches[p])) ELSE references[p]

ReferencesStep(p) ==
  references' = [q \in Procs |->
    IF q # p THEN references[q] + Count(Disturbed(q))
    ELSE IF lock[p] = Null \/ lock'[p] = Null THEN 0
    ELSE IF Leaving(p) THEN references[p] + Cost(pc[p])
    ELSE RoundUp(Spent(p) + Cost(pc[p]), pc'[p], WorstReferences, IterationReferences)]

CostSpec == /\ Init /\ SwitchesInit /\ references = Nobody
            /\ [][\E p \in Procs : Proc(p) /\ SwitchesStep(p) /\ ReferencesStep(p)]_<<vars, switchGhosts, references>>

CostShape == <<Shape, switchGhosts, references>>

-----------------------------------------------------------------------------
(* The counter is cleared by a section's last step, so each bound counts the next step too. *)
Charged(p) == references[p] + Cost(pc[p])

(* The sessions that overlap an entry are the one that it found, and one for each switch. *)
EntryReferencesFollowSessions ==
  \A p \in Procs : Entering(p) => Charged(p) <= EntryAllowance(switches[p] + 1)

SomeEntrySpansThreeSessions == \E p \in Procs : Entering(p) /\ references[p] > EntryAllowance(2)

ExitReferencesAreConstant == \A p \in Procs : Leaving(p) => Charged(p) <= ExitReferences

SomeExitMakesAllItsReferences == \E p \in Procs : Leaving(p) /\ Charged(p) = ExitReferences

(***************************************************************************)
(* The worst case, then the amortized case.  Summed over all passages, the *)
(* last three conjuncts allow a passage with point contention c at most    *)
(* EntryAllowance(c + 2) + ExitReferences references on average.           *)
(***************************************************************************)
ReferencesFollowContention ==
  /\ \A p \in Procs : Entering(p) => Charged(p) <= EntryAllowance(Min(interval[p], N) + 2)
  /\ ExitReferencesAreConstant
  /\ EntryReferencesFollowSessions
  /\ SwitchesAmortizeToPointContention
=============================================================================
