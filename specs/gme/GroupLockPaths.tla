--------------------------- MODULE GroupLockPaths ---------------------------
(***************************************************************************)
(* How long a path through the code can be: what the proofs about steps    *)
(* and about remote references have in common.  It needs no ghost          *)
(* variable.                                                               *)
(*                                                                         *)
(* An exit, and an iteration of the entry loop, are straight code but for  *)
(* the wait and the loop that sets a guard flag (leaderless or conflict).  *)
(* That loop goes round again only if another process has set a flag, and  *)
(* flags are never cleared.  So the flags tell how often it can have.      *)
(***************************************************************************)
EXTENDS GroupLockInvariant

(* 1 if the session that p is looking at has the flag, and otherwise 0. *)
Raised(p, flag) == Count(flag \in node[current[p]].state)

(* The most steps that p can have taken in its exit. *)
ExitPosition(p) ==
  CASE pc[p] = "ReadGuards" -> 1 + 2 * Raised(p, "conflict")
    [] pc[p] = "SetGuard"   -> 2 + 2 * Count("conflict" \in seen[p])
    [] pc[p] = "Depart"     -> 5
    [] pc[p] = "TestClosed" -> 6
    [] pc[p] = "TestEmpty"  -> 7
    [] pc[p] = "SetVacant"  -> 8
    [] OTHER                -> 0

(* The most steps that p can have taken in its entry, if this iteration is its first. *)
EntryPosition(p) ==
  CASE pc[p] = "ReadHead"       -> 1
    [] pc[p] = "TakePrev"       -> 2
    [] pc[p] = "TestOpen"       -> 2
    [] pc[p] = "Join"           -> 3
    [] pc[p] = "RetestOpen"     -> 4
    [] pc[p] = "BackOut"        -> 5
    [] pc[p] = "Withdraw"       -> 5
    [] pc[p] = "Retire"         -> 6
    [] pc[p] = "ReadGuards"     -> 2 + 2 * Raised(p, "leaderless") + 2 * Raised(p, "conflict")
    [] pc[p] = "SetGuard"       -> 3 + 2 * Count("leaderless" \in seen[p])
    [] pc[p] = "TestClosed"     -> 7
    [] pc[p] = "TestEmpty"      -> 8
    [] pc[p] = "SetVacant"      -> 9
    [] pc[p] = "AwaitAdjourned" -> 10
    [] pc[p] = "TestHead"       -> 11
    [] pc[p] = "ReadTurn"       -> 12
    [] pc[p] = "ReadHelpee"     -> 13
    [] pc[p] = "TestRetired"    -> 14
    [] pc[p] = "ConfirmHelpee"  -> 15
    [] pc[p] = "Link"           -> 16
    [] pc[p] = "ReadNext"       -> 17
    [] pc[p] = "RetestHead"     -> 18
    [] pc[p] = "WritePrev"      -> 19
    [] pc[p] = "ReadNumber"     -> 20
    [] pc[p] = "WriteNumber"    -> 21
    [] pc[p] = "AdvanceHead"    -> 22
    [] OTHER                    -> 0

(* The labels at which a count is rounded up, each with those that lead to it within the entry loop. *)
Before == [ReadHead       |-> {"TestHead", "RetestHead", "AdvanceHead"},
           TestClosed     |-> GuardLabels \cup {"BackOut"},
           AwaitAdjourned |-> VacateLabels \cup {"TestOpen"},
           TestHead       |-> {"AwaitAdjourned"},
           Link           |-> {"ReadHelpee", "TestRetired", "ConfirmHelpee"}]

(***************************************************************************)
(* RoundUp, with these arguments, gives no more than worst[label] and the  *)
(* cost of the earlier iterations.  At ReadHead the one that ends there is *)
(* among them.  This follows from a plain bound on count, but the solver   *)
(* does not find the quotient unless it is written out.                    *)
(***************************************************************************)
RoundsWithin(count, label, worst, iteration, earlier) ==
  ((worst[label] - count) \div iteration) + earlier + Count(label = "ReadHead") >= 0

-----------------------------------------------------------------------------
(* Until a session adjourns, the two guard flags are the only ones that it can have. *)
RetiredIsAdjourned == \A n \in Nodes : IsRetired(node[n].state) => Adjourned(n)

(* So a failed attempt to set a guard flag means that one has been added since the read. *)
GuardWasMissing ==
  \A p \in Procs : pc[p] = "SetGuard" =>
    /\ seen[p] # Null /\ seen[p] \subseteq node[current[p]].state
    /\ seen[p] \subseteq {IF mine[p] = Null THEN "conflict" ELSE "leaderless"}

(* Nobody but a session's leader sets leaderless, so the leader fails at most once. *)
OnlyLeaderResigns ==
  \A p \in Procs : pc[p] \in GuardLabels /\ mine[p] = Null =>
    node[current[p]].owner = p /\ (pc[p] = "SetGuard" => "leaderless" \notin node[current[p]].state)

(* A process waits for a session only after it has set conflict there, or seen it set. *)
WaiterSawConflict ==
  \A p \in Procs : mine[p] # Null /\ pc[p] \in VacateLabels \cup {"BackOut", "AwaitAdjourned"} =>
    "conflict" \in node[current[p]].state

Paths == RetiredIsAdjourned /\ GuardWasMissing /\ OnlyLeaderResigns /\ WaiterSawConflict
=============================================================================
