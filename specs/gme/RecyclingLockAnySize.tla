------------------------ MODULE RecyclingLockAnySize ------------------------
(***************************************************************************)
(* RecyclingLockSafety as the prover takes it: for any number of processes *)
(* and locks, any requests, and either way of waiting.  It is an instance  *)
(* because the prover cannot make Locks from Locks = 1..Cardinality(Locks).*)
(* It adds five ghost variables, for the invariants.                       *)
(***************************************************************************)
EXTENDS Integers, Sequences

CONSTANTS N, LockCount, Requests, SpinsLocally, Null

ASSUME N \in Nat \ {0} /\ LockCount \in Nat /\ Requests \in [1..N -> Seq(SUBSET STRING)] /\ SpinsLocally \in BOOLEAN

VARIABLES node, head, announce, hazard, ready, pc, made, wants, lock, mine, current, successor, retiree, number, seen,
          active, passive, marker, unit, unsafe, scanned, sleeper, switches, reads, moves, allReads, lingering

INSTANCE RecyclingLockSafety WITH Locks <- 1..LockCount

Locks == 1..LockCount
Nodes == 1..(M + 2 * N * PoolSize)
Places == 1..PoolSize

(***************************************************************************)
(* Arithmetic that the prover lacks: the size of an interval, and division *)
(* by an unknown number.  These restrict no constant.                      *)
(***************************************************************************)
ASSUME M = LockCount
ASSUME UnitsPerEntry = 8 /\ \A u \in 0..Units : u % UnitsPerEntry = u % 8
ASSUME \A a \in 0..(2 * N * PoolSize) : a - (a \div (2 * PoolSize)) * (2 * PoolSize) \in 0..(2 * PoolSize - 1)

-----------------------------------------------------------------------------
(***************************************************************************)
(* A node goes round these stages.  A follower's goes from "waiting"       *)
(* straight back to "pooled".                                              *)
(***************************************************************************)
Stages == {"pooled",   \* at rest in a pool
           "taken",    \* being reset for a request
           "waiting",  \* announced
           "head",     \* the head of a lock
           "past"}     \* the head before, which the new leader has yet to claim

VARIABLES
  stage,    \* [n]: one of Stages
  place,    \* [n]: its index in the pool that has it, or last had it
  keeper,   \* [n]: the process that has it in a pool or is to claim it, or last did
  members,  \* [n]: the processes that its size counts
  spared    \* [p][i]: how many nodes p's Cleanup has marked unsafe in this epoch, from index i on

FirstPlace(n) == LET i == n - M - (FirstHeap[n].owner - 1) * (2 * PoolSize) IN IF i > PoolSize THEN i - PoolSize ELSE i

TrackingInit ==
  /\ stage = [n \in Nodes |-> IF n <= M THEN "head" ELSE "pooled"]
  /\ place = [n \in Nodes |-> IF n <= M THEN 0 ELSE FirstPlace(n)]
  /\ keeper = [n \in Nodes |-> FirstHeap[n].owner]
  /\ members = [n \in Nodes |-> {}]
  /\ spared = [p \in Procs |-> [i \in Places |-> 0]]

Advances(p) == pc[p] = "AdvanceHead" /\ head[lock[p]] = current[p]

StageStep(p) ==
  CASE pc[p] = "TakeNode" -> stage' = [stage EXCEPT ![mine'[p]] = "taken"]
    [] pc[p] = "Announce" -> stage' = [stage EXCEPT ![mine[p]] = "waiting"]
    [] Advances(p) -> stage' = [stage EXCEPT ![current[p]] = "past", ![successor[p]] = "head"]
    [] pc[p] = "Claim" -> stage' = [stage EXCEPT ![retiree[p]] = "pooled"]
    [] OTHER -> UNCHANGED stage

PlaceStep(p) ==
  LET i == 1 + unit[p] - CollectFrom
      kept == unsafe[p] + 1
  IN CASE pc[p] = "Claim" -> place' = [place EXCEPT ![retiree[p]] = marker[p]]
       [] pc[p] = "Collect" /\ node[passive[p][i]].condition # "unknown" ->
            place' = [place EXCEPT ![passive[p][i]] = kept, ![passive[p][kept]] = i]
       [] OTHER -> UNCHANGED place

KeeperStep(p) == IF Advances(p) THEN keeper' = [keeper EXCEPT ![current[p]] = keeper[successor[p]]] ELSE UNCHANGED keeper

MembersStep(p) ==
  CASE pc[p] = "Announce" -> members' = [members EXCEPT ![mine[p]] = {p}]
    [] pc[p] = "Join" -> members' = [members EXCEPT ![current[p]] = @ \cup {p}]
    [] pc[p] \in {"BackOut", "Depart"} -> members' = [members EXCEPT ![current[p]] = @ \ {p}]
    [] OTHER -> UNCHANGED members

SparedStep(p) ==
  CASE pc[p] = "MarkUnsafe" ->
         spared' = [spared EXCEPT ![p] = [i \in Places |-> spared[p][i] + Count(i <= place[scanned[p]])]]
    [] pc[p] = "Collect" /\ unit[p] = Units - 1 -> spared' = [spared EXCEPT ![p] = [i \in Places |-> 0]]
    [] OTHER -> UNCHANGED spared

TrackingStep(p) == StageStep(p) /\ PlaceStep(p) /\ KeeperStep(p) /\ MembersStep(p) /\ SparedStep(p)

TrackedSpec ==
  /\ Init /\ GhostInit /\ TrackingInit
  /\ [][\E p \in Procs : Proc(p) /\ GhostStep(p) /\ TrackingStep(p)]_<<vars, ghosts, stage, place, keeper, members, spared>>
=============================================================================
