--------------------------- MODULE RecyclingLock ---------------------------
(***************************************************************************)
(* GroupLock with a fixed stock of nodes: Gokhale, "Advanced Concurrency   *)
(* Techniques for Concurrent Data Structures" (2019), section 4.3.  With   *)
(* SpinsLocally it is the lock of chapter 6, for distributed shared        *)
(* memory.  Numbers in comments are pseudocode lines.  Read GroupLock      *)
(* first: this one keeps its labels, and adds to them.                     *)
(* RecyclingLockRefinement checks that GroupLock allows its steps.         *)
(*                                                                         *)
(* A leader leaves its node in the list and takes the one before in        *)
(* exchange.  Others may still be using that one, so each process declares *)
(* the two nodes that it may touch as hazards, and then checks that they   *)
(* are still in place.  A process has two pools.  For an epoch of N        *)
(* passages it takes nodes from the active one, and sorts the passive one  *)
(* into those that are some process's hazard and those that are safe.      *)
(*                                                                         *)
(* In chapter 6 a process spins on its own entry of ready, in which it has *)
(* named the session that it waits for, until somebody clears that.        *)
(*                                                                         *)
(* Modelling choices                                                       *)
(*                                                                         *)
(* - As in GroupLock, a label is one access to mutable shared memory.  An  *)
(*   owner now changes, so reading it is a step.                           *)
(* - A node's instance and session are written as part of TakeNode and     *)
(*   read as part of the step before.  Those accesses commute with all     *)
(*   others if no node is reused while it is held, which is checked.       *)
(*   A helpee's instance is read when its hazard has just been validated.  *)
(* - TakePrev is one swap.                                                 *)
(* - There is no view.  Requests bounds each model.                        *)
(*                                                                         *)
(* What the text leaves open                                               *)
(*                                                                         *)
(* - Cleanup is to be spread over an epoch.  We cut it into 8 N units, one *)
(*   for each node marked, hazard scanned and node collected, and each     *)
(*   entry does 8 before it takes its node.  So the first epoch is one     *)
(*   passage short.  Exits would not do: a process that holds many locks   *)
(*   could empty its pool before the first of them.                        *)
(* - So nobody takes over a node in the middle of scanning a hazard.  That *)
(*   is the race for which line 151 tests again, and it cannot arise here. *)
(* - Collect tests a condition and changes it in one access.  Nobody but   *)
(*   the owner of a pool writes the conditions of its nodes.               *)
(* - A pool's nodes start as safe, a lock's first node as unsafe, and      *)
(*   ready as null.                                                        *)
(*                                                                         *)
(* Departures from the printed text, beyond GroupLock's                    *)
(*                                                                         *)
(* - ReadHazard passes over a null hazard: the erratum gme/null-hazard.    *)
(* - A pool's nodes start as its process's: the erratum gme/pool-owner.    *)
(* - Line 137 reads the head's number again, and lines 217 and 310 both    *)
(*   read prev.  Neither can have changed, and we read each once.          *)
(* - Line 247 sets the owner of a node that is taken, as it already is.    *)
(* - Both variants use the Cleanup of section 4.3.  That of chapter 6 is   *)
(*   checked as gme/chapter-6-cleanup.                                     *)
(* - We follow line 311, not the prose: gme/release-only-by-adjourner.     *)
(***************************************************************************)
EXTENDS Integers, Sequences, FiniteSets, SessionState

CONSTANTS N,             \* how many processes there are
          Locks,         \* the lock instances, numbered from 1
          Requests,      \* Requests[p][k]: the sessions that p may ask for in its k-th passage
          SpinsLocally,  \* whether to make the changes of algorithm 21
          Null

M == Cardinality(Locks)

ASSUME N \in Nat \ {0} /\ Locks = 1..M /\ Len(Requests) = N /\ SpinsLocally \in BOOLEAN

Procs == 1..N
Sessions == UNION {UNION {Requests[p][k] : k \in DOMAIN Requests[p]} : p \in Procs}
PoolSize == 3 * N

(* Nodes are numbered: the first node of each lock, then each process's two pools. *)
FirstPool(p, which) == [i \in 1..PoolSize |-> M + (2 * (p - 1) + (which - 1)) * PoolSize + i]

PoolNode(p) == [owner |-> p, instance |-> 0, session |-> Null, state |-> {}, size |-> 0,   \* 126-127
                number |-> 0, prev |-> Null, next |-> Null, condition |-> "safe"]

FirstNode(l) == [PoolNode(0) EXCEPT !.instance = l, !.state = {"leaderless"},              \* 14-17
                                    !.number = 1, !.condition = "unsafe"]

FirstHeap == [n \in 1..(M + 2 * N * PoolSize) |->
                IF n <= M THEN FirstNode(n) ELSE PoolNode(1 + (n - M - 1) \div (2 * PoolSize))]

(* Cleanup's units, counted from 0: marking, then scanning, then collecting. *)
ScanFrom == PoolSize
CollectFrom == ScanFrom + 2 * N
Units == CollectFrom + PoolSize
UnitsPerEntry == Units \div N

Swap(pool, i, j) == [pool EXCEPT ![i] = pool[j], ![j] = pool[i]]

(* --algorithm RecyclingLock {
  variables
    node = FirstHeap,
    head = [l \in Locks |-> l],
    announce = [p \in Procs |-> Null],
    hazard = [p \in Procs |-> <<Null, Null>>],  \* a head, and a node to follow it
    ready = [p \in Procs |-> Null];             \* the session that each process is waiting out

  macro BeginUnit() {
    if (unit < ScanFrom) { goto MarkUnknown }
    else if (unit < CollectFrom) { goto ReadHazard }
    else { goto Collect }
  }

  macro EndUnit() {
    scanned := Null;
    unit := (unit + 1) % Units;
    if (unit % UnitsPerEntry = 0) { goto TakeNode } else { BeginUnit() }
  }

  macro BeginWait() {
    if (SpinsLocally) { goto Anchor } else { goto AwaitAdjourned }
  }

  macro EndExit() {
    wants[lock] := Null; lock := Null; current := Null; goto Call
  }

  macro EndSetVacant() {
    seen := Null;
    if (mine # Null) { BeginWait() }
    else if (SpinsLocally) { goto TestAdjourned }
    else { EndExit() }
  }

  macro EndIteration() {
    current := Null; successor := Null; goto ReadHead
  }

  process (Proc \in Procs)
    variables
      made = 0,                         \* requests so far
      wants = [l \in Locks |-> Null],
      lock = Null, mine = Null, current = Null, successor = Null,
      retiree = Null, number = Null, seen = Null,
      active = FirstPool(self, 1),
      passive = FirstPool(self, 2),
      marker = 1,                       \* where the active pool's safe nodes start
      unit = 0,                         \* the next unit of Cleanup
      unsafe = 0,                       \* how many nodes it has moved to the passive pool's start
      scanned = Null,                   \* a hazard as last read
      sleeper = Null;                   \* the process to release
  {
  Call:
    either with (l \in {l \in Locks : \A k \in Locks : k >= l => wants[k] = Null},
                 s \in IF made < Len(Requests[self]) THEN Requests[self][made + 1] ELSE {}) {
      made := made + 1;
      lock := l;
      wants[l] := s;
      BeginUnit()
    }
    or with (l \in {l \in Locks : wants[l] # Null}) {
      lock := l;
      goto ReadHead
    };

  \* ---- Cleanup (142-156)
  MarkUnknown:                                                               \* 146
    node[passive[unit + 1]].condition := "unknown";
    EndUnit();
  ReadHazard:                                                                \* 148
    with (i = unit - ScanFrom, found = hazard[1 + i \div 2][1 + (i % 2)]) {
      if (found = Null) { EndUnit() } else { scanned := found }
    };
  TestUnknown:                                                               \* 149
    if (node[scanned].condition # "unknown") { EndUnit() };
  TestOwner:                                                                 \* 150
    if (node[scanned].owner # self) { EndUnit() };
  RetestUnknown:                                                             \* 151
    if (node[scanned].condition # "unknown") { EndUnit() };
  MarkUnsafe:                                                                \* 152
    node[scanned].condition := "unsafe";
    EndUnit();
  Collect:                                                                   \* 153-156
    with (i = 1 + unit - CollectFrom,
          safe = node[passive[i]].condition = "unknown",
          kept = IF safe THEN unsafe ELSE unsafe + 1,
          sorted = IF safe THEN passive ELSE Swap(passive, i, kept)) {
      if (safe) { node[passive[i]].condition := "safe" };
      if (i < PoolSize) { passive := sorted; unsafe := kept }
      else { passive := active; active := sorted; marker := kept + 1; unsafe := 0 }
    };
    EndUnit();

  \* ---- GetNewNode (134-135, 83-90)
  TakeNode:
    mine := active[marker];
    node[mine].condition := "unsafe" || node[mine].instance := lock || node[mine].session := wants[lock];
  ResetSize:
    node[mine].size := 1;
  ResetNext:
    node[mine].next := Null;
  ResetPrev:
    node[mine].prev := Null;
  ResetState:
    node[mine].state := {};
  ResetNumber:
    node[mine].number := 0;
  Announce:
    announce[self] := mine;

  \* ---- ReadHead (130-133), on the way in or out
  ReadHead:
    current := head[lock];
  ProtectHead:
    hazard[self][1] := current;
  ValidateHead:
    if (head[lock] # current) { EndIteration() }
    else if (mine = Null) { goto TestLeader }
    else if (current = mine) { goto TakePrev }
    else if (node[current].session = wants[lock]) { goto TestOpen }
    else { goto ReadGuards };

  \* ---- Enter (53-70)
  TakePrev:
    retiree := node[mine].prev;
    node[mine].prev := Null;
    if (SpinsLocally) { sleeper := 1; goto ReleaseAll } else { goto Withdraw };   \* 310
  TestOpen:
    if (IsClosed(node[current].state)) { BeginWait() };
  Join:
    node[current].size := node[current].size + 1;
  RetestOpen:
    if (~IsClosed(node[current].state)) { retiree := mine; goto Withdraw };
  BackOut:
    node[current].size := node[current].size - 1;
    goto TestClosed;
  AwaitAdjourned:
    await IsAdjourned(node[current].state);
  TestHead:
    if (head[lock] # current) { EndIteration() };

  \* ---- SelectNextNode (91-99, 136-137)
  ReadTurn:
    number := node[current].number;
  ReadHelpee:
    successor := announce[number];
  ProtectHelpee:                                                             \* 136
    hazard[self][2] := successor;
  ValidateHelpee:                                                            \* 137, 95-96
    if (announce[number] # successor \/ successor = Null \/ node[successor].instance # lock) {
      number := Null; successor := mine; goto Link
    }
    else { number := Null };
  TestRetired:
    if (IsRetired(node[successor].state)) { successor := mine; goto Link };
  ConfirmHelpee:
    if (head[lock] # current) { successor := mine };

  \* ---- AppendNextNode (100-109, 138)
  Link:
    if (node[current].next = Null) { node[current].next := successor };
    successor := Null;
  ReadNext:
    successor := node[current].next;
  ProtectSuccessor:                                                          \* 138
    hazard[self][2] := successor;
  RetestHead:
    if (head[lock] # current) { EndIteration() };
  WritePrev:
    node[successor].prev := current;
  ReadNumber:
    number := node[current].number;
  WriteNumber:
    node[successor].number := (number % N) + 1;
    number := Null;
  AdvanceHead:
    if (head[lock] = current) { head[lock] := successor };
    if (SpinsLocally) { goto ReadLeader } else { EndIteration() };

  \* ---- RetireNode (110-113, 139-141)
  Withdraw:
    announce[self] := Null;
  Claim:                                                                     \* 139-141
    node[retiree].owner := self;
    active[marker] := retiree;
    marker := marker + 1;
  Retire:
    node[retiree].state := Flags;
    lock := Null; mine := Null; current := Null; retiree := Null;
    goto Call;

  \* ---- Exit (75-78)
  TestLeader:
    if (node[current].owner = self) { goto ReadGuards };
  Depart:
    node[current].size := node[current].size - 1;
    goto TestClosed;

  \* ---- SetGuardFlag (23-28)
  ReadGuards:
    if ((IF mine # Null THEN "conflict" ELSE "leaderless") \notin node[current].state) {
      seen := node[current].state
    }
    else if (mine # Null) { goto TestClosed }
    else { goto Depart };
  SetGuard:
    with (flag = IF mine # Null THEN "conflict" ELSE "leaderless", expected = seen) {
      seen := Null;
      if (node[current].state # expected) { goto ReadGuards }
      else {
        node[current].state := expected \cup {flag};
        if (mine # Null) { goto TestClosed } else { goto Depart }
      }
    };

  \* ---- SetVacantFlag (29-34)
  TestClosed:
    if (IsClosed(node[current].state)) { seen := node[current].state }
    else { EndSetVacant() };
  TestEmpty:
    if (node[current].size # 0) { EndSetVacant() };
  SetVacant:
    if (node[current].state = seen) { node[current].state := seen \cup {"vacant"} };
    EndSetVacant();

  \* ---- Chapter 6: waiting (300-303)
  Anchor:
    ready[self] := current;
  TestAnchor:
    if (~IsAdjourned(node[current].state)) { goto AwaitRelease };
  ReleaseSelf:
    ready[self] := Null;
  AwaitRelease:
    await ready[self] = Null;
    goto TestHead;

  \* ---- Chapter 6: whoever appends releases the new leader (312)
  ReadLeader:
    sleeper := node[successor].owner;
  ReleaseLeader:
    if (ready[sleeper] = current) { ready[sleeper] := Null };
    sleeper := Null;
    EndIteration();

  \* ---- Chapter 6: a new leader (310), or whoever leaves an adjourned session (311), releases all
  TestAdjourned:
    if (IsAdjourned(node[current].state)) { sleeper := 1 } else { EndExit() };
  ReleaseAll:
    if (ready[sleeper] = IF mine # Null THEN retiree ELSE current) { ready[sleeper] := Null };
    if (sleeper < N) { sleeper := sleeper + 1; goto ReleaseAll }
    else {
      sleeper := Null;
      if (mine # Null) { goto Withdraw } else { EndExit() }
    };
  }
} *)
\* BEGIN TRANSLATION
VARIABLES node, head, announce, hazard, ready, pc, made, wants, lock, mine, 
          current, successor, retiree, number, seen, active, passive, marker, 
          unit, unsafe, scanned, sleeper

vars == << node, head, announce, hazard, ready, pc, made, wants, lock, mine, 
           current, successor, retiree, number, seen, active, passive, marker, 
           unit, unsafe, scanned, sleeper >>

ProcSet == (Procs)

Init == (* Global variables *)
        /\ node = FirstHeap
        /\ head = [l \in Locks |-> l]
        /\ announce = [p \in Procs |-> Null]
        /\ hazard = [p \in Procs |-> <<Null, Null>>]
        /\ ready = [p \in Procs |-> Null]
        (* Process Proc *)
        /\ made = [self \in Procs |-> 0]
        /\ wants = [self \in Procs |-> [l \in Locks |-> Null]]
        /\ lock = [self \in Procs |-> Null]
        /\ mine = [self \in Procs |-> Null]
        /\ current = [self \in Procs |-> Null]
        /\ successor = [self \in Procs |-> Null]
        /\ retiree = [self \in Procs |-> Null]
        /\ number = [self \in Procs |-> Null]
        /\ seen = [self \in Procs |-> Null]
        /\ active = [self \in Procs |-> FirstPool(self, 1)]
        /\ passive = [self \in Procs |-> FirstPool(self, 2)]
        /\ marker = [self \in Procs |-> 1]
        /\ unit = [self \in Procs |-> 0]
        /\ unsafe = [self \in Procs |-> 0]
        /\ scanned = [self \in Procs |-> Null]
        /\ sleeper = [self \in Procs |-> Null]
        /\ pc = [self \in ProcSet |-> "Call"]

Call(self) == /\ pc[self] = "Call"
              /\ \/ /\ \E l \in {l \in Locks : \A k \in Locks : k >= l => wants[self][k] = Null}:
                         \E s \in IF made[self] < Len(Requests[self]) THEN Requests[self][made[self] + 1] ELSE {}:
                           /\ made' = [made EXCEPT ![self] = made[self] + 1]
                           /\ lock' = [lock EXCEPT ![self] = l]
                           /\ wants' = [wants EXCEPT ![self][l] = s]
                           /\ IF unit[self] < ScanFrom
                                 THEN /\ pc' = [pc EXCEPT ![self] = "MarkUnknown"]
                                 ELSE /\ IF unit[self] < CollectFrom
                                            THEN /\ pc' = [pc EXCEPT ![self] = "ReadHazard"]
                                            ELSE /\ pc' = [pc EXCEPT ![self] = "Collect"]
                 \/ /\ \E l \in {l \in Locks : wants[self][l] # Null}:
                         /\ lock' = [lock EXCEPT ![self] = l]
                         /\ pc' = [pc EXCEPT ![self] = "ReadHead"]
                    /\ UNCHANGED <<made, wants>>
              /\ UNCHANGED << node, head, announce, hazard, ready, mine, 
                              current, successor, retiree, number, seen, 
                              active, passive, marker, unit, unsafe, scanned, 
                              sleeper >>

MarkUnknown(self) == /\ pc[self] = "MarkUnknown"
                     /\ node' = [node EXCEPT ![passive[self][unit[self] + 1]].condition = "unknown"]
                     /\ scanned' = [scanned EXCEPT ![self] = Null]
                     /\ unit' = [unit EXCEPT ![self] = (unit[self] + 1) % Units]
                     /\ IF unit'[self] % UnitsPerEntry = 0
                           THEN /\ pc' = [pc EXCEPT ![self] = "TakeNode"]
                           ELSE /\ IF unit'[self] < ScanFrom
                                      THEN /\ pc' = [pc EXCEPT ![self] = "MarkUnknown"]
                                      ELSE /\ IF unit'[self] < CollectFrom
                                                 THEN /\ pc' = [pc EXCEPT ![self] = "ReadHazard"]
                                                 ELSE /\ pc' = [pc EXCEPT ![self] = "Collect"]
                     /\ UNCHANGED << head, announce, hazard, ready, made, 
                                     wants, lock, mine, current, successor, 
                                     retiree, number, seen, active, passive, 
                                     marker, unsafe, sleeper >>

ReadHazard(self) == /\ pc[self] = "ReadHazard"
                    /\ LET i == unit[self] - ScanFrom IN
                         LET found == hazard[1 + i \div 2][1 + (i % 2)] IN
                           IF found = Null
                              THEN /\ scanned' = [scanned EXCEPT ![self] = Null]
                                   /\ unit' = [unit EXCEPT ![self] = (unit[self] + 1) % Units]
                                   /\ IF unit'[self] % UnitsPerEntry = 0
                                         THEN /\ pc' = [pc EXCEPT ![self] = "TakeNode"]
                                         ELSE /\ IF unit'[self] < ScanFrom
                                                    THEN /\ pc' = [pc EXCEPT ![self] = "MarkUnknown"]
                                                    ELSE /\ IF unit'[self] < CollectFrom
                                                               THEN /\ pc' = [pc EXCEPT ![self] = "ReadHazard"]
                                                               ELSE /\ pc' = [pc EXCEPT ![self] = "Collect"]
                              ELSE /\ scanned' = [scanned EXCEPT ![self] = found]
                                   /\ pc' = [pc EXCEPT ![self] = "TestUnknown"]
                                   /\ unit' = unit
                    /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                    wants, lock, mine, current, successor, 
                                    retiree, number, seen, active, passive, 
                                    marker, unsafe, sleeper >>

TestUnknown(self) == /\ pc[self] = "TestUnknown"
                     /\ IF node[scanned[self]].condition # "unknown"
                           THEN /\ scanned' = [scanned EXCEPT ![self] = Null]
                                /\ unit' = [unit EXCEPT ![self] = (unit[self] + 1) % Units]
                                /\ IF unit'[self] % UnitsPerEntry = 0
                                      THEN /\ pc' = [pc EXCEPT ![self] = "TakeNode"]
                                      ELSE /\ IF unit'[self] < ScanFrom
                                                 THEN /\ pc' = [pc EXCEPT ![self] = "MarkUnknown"]
                                                 ELSE /\ IF unit'[self] < CollectFrom
                                                            THEN /\ pc' = [pc EXCEPT ![self] = "ReadHazard"]
                                                            ELSE /\ pc' = [pc EXCEPT ![self] = "Collect"]
                           ELSE /\ pc' = [pc EXCEPT ![self] = "TestOwner"]
                                /\ UNCHANGED << unit, scanned >>
                     /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                     wants, lock, mine, current, successor, 
                                     retiree, number, seen, active, passive, 
                                     marker, unsafe, sleeper >>

TestOwner(self) == /\ pc[self] = "TestOwner"
                   /\ IF node[scanned[self]].owner # self
                         THEN /\ scanned' = [scanned EXCEPT ![self] = Null]
                              /\ unit' = [unit EXCEPT ![self] = (unit[self] + 1) % Units]
                              /\ IF unit'[self] % UnitsPerEntry = 0
                                    THEN /\ pc' = [pc EXCEPT ![self] = "TakeNode"]
                                    ELSE /\ IF unit'[self] < ScanFrom
                                               THEN /\ pc' = [pc EXCEPT ![self] = "MarkUnknown"]
                                               ELSE /\ IF unit'[self] < CollectFrom
                                                          THEN /\ pc' = [pc EXCEPT ![self] = "ReadHazard"]
                                                          ELSE /\ pc' = [pc EXCEPT ![self] = "Collect"]
                         ELSE /\ pc' = [pc EXCEPT ![self] = "RetestUnknown"]
                              /\ UNCHANGED << unit, scanned >>
                   /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                   wants, lock, mine, current, successor, 
                                   retiree, number, seen, active, passive, 
                                   marker, unsafe, sleeper >>

RetestUnknown(self) == /\ pc[self] = "RetestUnknown"
                       /\ IF node[scanned[self]].condition # "unknown"
                             THEN /\ scanned' = [scanned EXCEPT ![self] = Null]
                                  /\ unit' = [unit EXCEPT ![self] = (unit[self] + 1) % Units]
                                  /\ IF unit'[self] % UnitsPerEntry = 0
                                        THEN /\ pc' = [pc EXCEPT ![self] = "TakeNode"]
                                        ELSE /\ IF unit'[self] < ScanFrom
                                                   THEN /\ pc' = [pc EXCEPT ![self] = "MarkUnknown"]
                                                   ELSE /\ IF unit'[self] < CollectFrom
                                                              THEN /\ pc' = [pc EXCEPT ![self] = "ReadHazard"]
                                                              ELSE /\ pc' = [pc EXCEPT ![self] = "Collect"]
                             ELSE /\ pc' = [pc EXCEPT ![self] = "MarkUnsafe"]
                                  /\ UNCHANGED << unit, scanned >>
                       /\ UNCHANGED << node, head, announce, hazard, ready, 
                                       made, wants, lock, mine, current, 
                                       successor, retiree, number, seen, 
                                       active, passive, marker, unsafe, 
                                       sleeper >>

MarkUnsafe(self) == /\ pc[self] = "MarkUnsafe"
                    /\ node' = [node EXCEPT ![scanned[self]].condition = "unsafe"]
                    /\ scanned' = [scanned EXCEPT ![self] = Null]
                    /\ unit' = [unit EXCEPT ![self] = (unit[self] + 1) % Units]
                    /\ IF unit'[self] % UnitsPerEntry = 0
                          THEN /\ pc' = [pc EXCEPT ![self] = "TakeNode"]
                          ELSE /\ IF unit'[self] < ScanFrom
                                     THEN /\ pc' = [pc EXCEPT ![self] = "MarkUnknown"]
                                     ELSE /\ IF unit'[self] < CollectFrom
                                                THEN /\ pc' = [pc EXCEPT ![self] = "ReadHazard"]
                                                ELSE /\ pc' = [pc EXCEPT ![self] = "Collect"]
                    /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                                    lock, mine, current, successor, retiree, 
                                    number, seen, active, passive, marker, 
                                    unsafe, sleeper >>

Collect(self) == /\ pc[self] = "Collect"
                 /\ LET i == 1 + unit[self] - CollectFrom IN
                      LET safe == node[passive[self][i]].condition = "unknown" IN
                        LET kept == IF safe THEN unsafe[self] ELSE unsafe[self] + 1 IN
                          LET sorted == IF safe THEN passive[self] ELSE Swap(passive[self], i, kept) IN
                            /\ IF safe
                                  THEN /\ node' = [node EXCEPT ![passive[self][i]].condition = "safe"]
                                  ELSE /\ TRUE
                                       /\ node' = node
                            /\ IF i < PoolSize
                                  THEN /\ passive' = [passive EXCEPT ![self] = sorted]
                                       /\ unsafe' = [unsafe EXCEPT ![self] = kept]
                                       /\ UNCHANGED << active, marker >>
                                  ELSE /\ passive' = [passive EXCEPT ![self] = active[self]]
                                       /\ active' = [active EXCEPT ![self] = sorted]
                                       /\ marker' = [marker EXCEPT ![self] = kept + 1]
                                       /\ unsafe' = [unsafe EXCEPT ![self] = 0]
                 /\ scanned' = [scanned EXCEPT ![self] = Null]
                 /\ unit' = [unit EXCEPT ![self] = (unit[self] + 1) % Units]
                 /\ IF unit'[self] % UnitsPerEntry = 0
                       THEN /\ pc' = [pc EXCEPT ![self] = "TakeNode"]
                       ELSE /\ IF unit'[self] < ScanFrom
                                  THEN /\ pc' = [pc EXCEPT ![self] = "MarkUnknown"]
                                  ELSE /\ IF unit'[self] < CollectFrom
                                             THEN /\ pc' = [pc EXCEPT ![self] = "ReadHazard"]
                                             ELSE /\ pc' = [pc EXCEPT ![self] = "Collect"]
                 /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                                 lock, mine, current, successor, retiree, 
                                 number, seen, sleeper >>

TakeNode(self) == /\ pc[self] = "TakeNode"
                  /\ mine' = [mine EXCEPT ![self] = active[self][marker[self]]]
                  /\ node' = [node EXCEPT ![mine'[self]].condition = "unsafe",
                                          ![mine'[self]].instance = lock[self],
                                          ![mine'[self]].session = wants[self][lock[self]]]
                  /\ pc' = [pc EXCEPT ![self] = "ResetSize"]
                  /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                                  lock, current, successor, retiree, number, 
                                  seen, active, passive, marker, unit, unsafe, 
                                  scanned, sleeper >>

ResetSize(self) == /\ pc[self] = "ResetSize"
                   /\ node' = [node EXCEPT ![mine[self]].size = 1]
                   /\ pc' = [pc EXCEPT ![self] = "ResetNext"]
                   /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                                   lock, mine, current, successor, retiree, 
                                   number, seen, active, passive, marker, unit, 
                                   unsafe, scanned, sleeper >>

ResetNext(self) == /\ pc[self] = "ResetNext"
                   /\ node' = [node EXCEPT ![mine[self]].next = Null]
                   /\ pc' = [pc EXCEPT ![self] = "ResetPrev"]
                   /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                                   lock, mine, current, successor, retiree, 
                                   number, seen, active, passive, marker, unit, 
                                   unsafe, scanned, sleeper >>

ResetPrev(self) == /\ pc[self] = "ResetPrev"
                   /\ node' = [node EXCEPT ![mine[self]].prev = Null]
                   /\ pc' = [pc EXCEPT ![self] = "ResetState"]
                   /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                                   lock, mine, current, successor, retiree, 
                                   number, seen, active, passive, marker, unit, 
                                   unsafe, scanned, sleeper >>

ResetState(self) == /\ pc[self] = "ResetState"
                    /\ node' = [node EXCEPT ![mine[self]].state = {}]
                    /\ pc' = [pc EXCEPT ![self] = "ResetNumber"]
                    /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                                    lock, mine, current, successor, retiree, 
                                    number, seen, active, passive, marker, 
                                    unit, unsafe, scanned, sleeper >>

ResetNumber(self) == /\ pc[self] = "ResetNumber"
                     /\ node' = [node EXCEPT ![mine[self]].number = 0]
                     /\ pc' = [pc EXCEPT ![self] = "Announce"]
                     /\ UNCHANGED << head, announce, hazard, ready, made, 
                                     wants, lock, mine, current, successor, 
                                     retiree, number, seen, active, passive, 
                                     marker, unit, unsafe, scanned, sleeper >>

Announce(self) == /\ pc[self] = "Announce"
                  /\ announce' = [announce EXCEPT ![self] = mine[self]]
                  /\ pc' = [pc EXCEPT ![self] = "ReadHead"]
                  /\ UNCHANGED << node, head, hazard, ready, made, wants, lock, 
                                  mine, current, successor, retiree, number, 
                                  seen, active, passive, marker, unit, unsafe, 
                                  scanned, sleeper >>

ReadHead(self) == /\ pc[self] = "ReadHead"
                  /\ current' = [current EXCEPT ![self] = head[lock[self]]]
                  /\ pc' = [pc EXCEPT ![self] = "ProtectHead"]
                  /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                  wants, lock, mine, successor, retiree, 
                                  number, seen, active, passive, marker, unit, 
                                  unsafe, scanned, sleeper >>

ProtectHead(self) == /\ pc[self] = "ProtectHead"
                     /\ hazard' = [hazard EXCEPT ![self][1] = current[self]]
                     /\ pc' = [pc EXCEPT ![self] = "ValidateHead"]
                     /\ UNCHANGED << node, head, announce, ready, made, wants, 
                                     lock, mine, current, successor, retiree, 
                                     number, seen, active, passive, marker, 
                                     unit, unsafe, scanned, sleeper >>

ValidateHead(self) == /\ pc[self] = "ValidateHead"
                      /\ IF head[lock[self]] # current[self]
                            THEN /\ current' = [current EXCEPT ![self] = Null]
                                 /\ successor' = [successor EXCEPT ![self] = Null]
                                 /\ pc' = [pc EXCEPT ![self] = "ReadHead"]
                            ELSE /\ IF mine[self] = Null
                                       THEN /\ pc' = [pc EXCEPT ![self] = "TestLeader"]
                                       ELSE /\ IF current[self] = mine[self]
                                                  THEN /\ pc' = [pc EXCEPT ![self] = "TakePrev"]
                                                  ELSE /\ IF node[current[self]].session = wants[self][lock[self]]
                                                             THEN /\ pc' = [pc EXCEPT ![self] = "TestOpen"]
                                                             ELSE /\ pc' = [pc EXCEPT ![self] = "ReadGuards"]
                                 /\ UNCHANGED << current, successor >>
                      /\ UNCHANGED << node, head, announce, hazard, ready, 
                                      made, wants, lock, mine, retiree, number, 
                                      seen, active, passive, marker, unit, 
                                      unsafe, scanned, sleeper >>

TakePrev(self) == /\ pc[self] = "TakePrev"
                  /\ retiree' = [retiree EXCEPT ![self] = node[mine[self]].prev]
                  /\ node' = [node EXCEPT ![mine[self]].prev = Null]
                  /\ IF SpinsLocally
                        THEN /\ sleeper' = [sleeper EXCEPT ![self] = 1]
                             /\ pc' = [pc EXCEPT ![self] = "ReleaseAll"]
                        ELSE /\ pc' = [pc EXCEPT ![self] = "Withdraw"]
                             /\ UNCHANGED sleeper
                  /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                                  lock, mine, current, successor, number, seen, 
                                  active, passive, marker, unit, unsafe, 
                                  scanned >>

TestOpen(self) == /\ pc[self] = "TestOpen"
                  /\ IF IsClosed(node[current[self]].state)
                        THEN /\ IF SpinsLocally
                                   THEN /\ pc' = [pc EXCEPT ![self] = "Anchor"]
                                   ELSE /\ pc' = [pc EXCEPT ![self] = "AwaitAdjourned"]
                        ELSE /\ pc' = [pc EXCEPT ![self] = "Join"]
                  /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                  wants, lock, mine, current, successor, 
                                  retiree, number, seen, active, passive, 
                                  marker, unit, unsafe, scanned, sleeper >>

Join(self) == /\ pc[self] = "Join"
              /\ node' = [node EXCEPT ![current[self]].size = node[current[self]].size + 1]
              /\ pc' = [pc EXCEPT ![self] = "RetestOpen"]
              /\ UNCHANGED << head, announce, hazard, ready, made, wants, lock, 
                              mine, current, successor, retiree, number, seen, 
                              active, passive, marker, unit, unsafe, scanned, 
                              sleeper >>

RetestOpen(self) == /\ pc[self] = "RetestOpen"
                    /\ IF ~IsClosed(node[current[self]].state)
                          THEN /\ retiree' = [retiree EXCEPT ![self] = mine[self]]
                               /\ pc' = [pc EXCEPT ![self] = "Withdraw"]
                          ELSE /\ pc' = [pc EXCEPT ![self] = "BackOut"]
                               /\ UNCHANGED retiree
                    /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                    wants, lock, mine, current, successor, 
                                    number, seen, active, passive, marker, 
                                    unit, unsafe, scanned, sleeper >>

BackOut(self) == /\ pc[self] = "BackOut"
                 /\ node' = [node EXCEPT ![current[self]].size = node[current[self]].size - 1]
                 /\ pc' = [pc EXCEPT ![self] = "TestClosed"]
                 /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                                 lock, mine, current, successor, retiree, 
                                 number, seen, active, passive, marker, unit, 
                                 unsafe, scanned, sleeper >>

AwaitAdjourned(self) == /\ pc[self] = "AwaitAdjourned"
                        /\ IsAdjourned(node[current[self]].state)
                        /\ pc' = [pc EXCEPT ![self] = "TestHead"]
                        /\ UNCHANGED << node, head, announce, hazard, ready, 
                                        made, wants, lock, mine, current, 
                                        successor, retiree, number, seen, 
                                        active, passive, marker, unit, unsafe, 
                                        scanned, sleeper >>

TestHead(self) == /\ pc[self] = "TestHead"
                  /\ IF head[lock[self]] # current[self]
                        THEN /\ current' = [current EXCEPT ![self] = Null]
                             /\ successor' = [successor EXCEPT ![self] = Null]
                             /\ pc' = [pc EXCEPT ![self] = "ReadHead"]
                        ELSE /\ pc' = [pc EXCEPT ![self] = "ReadTurn"]
                             /\ UNCHANGED << current, successor >>
                  /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                  wants, lock, mine, retiree, number, seen, 
                                  active, passive, marker, unit, unsafe, 
                                  scanned, sleeper >>

ReadTurn(self) == /\ pc[self] = "ReadTurn"
                  /\ number' = [number EXCEPT ![self] = node[current[self]].number]
                  /\ pc' = [pc EXCEPT ![self] = "ReadHelpee"]
                  /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                  wants, lock, mine, current, successor, 
                                  retiree, seen, active, passive, marker, unit, 
                                  unsafe, scanned, sleeper >>

ReadHelpee(self) == /\ pc[self] = "ReadHelpee"
                    /\ successor' = [successor EXCEPT ![self] = announce[number[self]]]
                    /\ pc' = [pc EXCEPT ![self] = "ProtectHelpee"]
                    /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                    wants, lock, mine, current, retiree, 
                                    number, seen, active, passive, marker, 
                                    unit, unsafe, scanned, sleeper >>

ProtectHelpee(self) == /\ pc[self] = "ProtectHelpee"
                       /\ hazard' = [hazard EXCEPT ![self][2] = successor[self]]
                       /\ pc' = [pc EXCEPT ![self] = "ValidateHelpee"]
                       /\ UNCHANGED << node, head, announce, ready, made, 
                                       wants, lock, mine, current, successor, 
                                       retiree, number, seen, active, passive, 
                                       marker, unit, unsafe, scanned, sleeper >>

ValidateHelpee(self) == /\ pc[self] = "ValidateHelpee"
                        /\ IF announce[number[self]] # successor[self] \/ successor[self] = Null \/ node[successor[self]].instance # lock[self]
                              THEN /\ number' = [number EXCEPT ![self] = Null]
                                   /\ successor' = [successor EXCEPT ![self] = mine[self]]
                                   /\ pc' = [pc EXCEPT ![self] = "Link"]
                              ELSE /\ number' = [number EXCEPT ![self] = Null]
                                   /\ pc' = [pc EXCEPT ![self] = "TestRetired"]
                                   /\ UNCHANGED successor
                        /\ UNCHANGED << node, head, announce, hazard, ready, 
                                        made, wants, lock, mine, current, 
                                        retiree, seen, active, passive, marker, 
                                        unit, unsafe, scanned, sleeper >>

TestRetired(self) == /\ pc[self] = "TestRetired"
                     /\ IF IsRetired(node[successor[self]].state)
                           THEN /\ successor' = [successor EXCEPT ![self] = mine[self]]
                                /\ pc' = [pc EXCEPT ![self] = "Link"]
                           ELSE /\ pc' = [pc EXCEPT ![self] = "ConfirmHelpee"]
                                /\ UNCHANGED successor
                     /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                     wants, lock, mine, current, retiree, 
                                     number, seen, active, passive, marker, 
                                     unit, unsafe, scanned, sleeper >>

ConfirmHelpee(self) == /\ pc[self] = "ConfirmHelpee"
                       /\ IF head[lock[self]] # current[self]
                             THEN /\ successor' = [successor EXCEPT ![self] = mine[self]]
                             ELSE /\ TRUE
                                  /\ UNCHANGED successor
                       /\ pc' = [pc EXCEPT ![self] = "Link"]
                       /\ UNCHANGED << node, head, announce, hazard, ready, 
                                       made, wants, lock, mine, current, 
                                       retiree, number, seen, active, passive, 
                                       marker, unit, unsafe, scanned, sleeper >>

Link(self) == /\ pc[self] = "Link"
              /\ IF node[current[self]].next = Null
                    THEN /\ node' = [node EXCEPT ![current[self]].next = successor[self]]
                    ELSE /\ TRUE
                         /\ node' = node
              /\ successor' = [successor EXCEPT ![self] = Null]
              /\ pc' = [pc EXCEPT ![self] = "ReadNext"]
              /\ UNCHANGED << head, announce, hazard, ready, made, wants, lock, 
                              mine, current, retiree, number, seen, active, 
                              passive, marker, unit, unsafe, scanned, sleeper >>

ReadNext(self) == /\ pc[self] = "ReadNext"
                  /\ successor' = [successor EXCEPT ![self] = node[current[self]].next]
                  /\ pc' = [pc EXCEPT ![self] = "ProtectSuccessor"]
                  /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                  wants, lock, mine, current, retiree, number, 
                                  seen, active, passive, marker, unit, unsafe, 
                                  scanned, sleeper >>

ProtectSuccessor(self) == /\ pc[self] = "ProtectSuccessor"
                          /\ hazard' = [hazard EXCEPT ![self][2] = successor[self]]
                          /\ pc' = [pc EXCEPT ![self] = "RetestHead"]
                          /\ UNCHANGED << node, head, announce, ready, made, 
                                          wants, lock, mine, current, 
                                          successor, retiree, number, seen, 
                                          active, passive, marker, unit, 
                                          unsafe, scanned, sleeper >>

RetestHead(self) == /\ pc[self] = "RetestHead"
                    /\ IF head[lock[self]] # current[self]
                          THEN /\ current' = [current EXCEPT ![self] = Null]
                               /\ successor' = [successor EXCEPT ![self] = Null]
                               /\ pc' = [pc EXCEPT ![self] = "ReadHead"]
                          ELSE /\ pc' = [pc EXCEPT ![self] = "WritePrev"]
                               /\ UNCHANGED << current, successor >>
                    /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                    wants, lock, mine, retiree, number, seen, 
                                    active, passive, marker, unit, unsafe, 
                                    scanned, sleeper >>

WritePrev(self) == /\ pc[self] = "WritePrev"
                   /\ node' = [node EXCEPT ![successor[self]].prev = current[self]]
                   /\ pc' = [pc EXCEPT ![self] = "ReadNumber"]
                   /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                                   lock, mine, current, successor, retiree, 
                                   number, seen, active, passive, marker, unit, 
                                   unsafe, scanned, sleeper >>

ReadNumber(self) == /\ pc[self] = "ReadNumber"
                    /\ number' = [number EXCEPT ![self] = node[current[self]].number]
                    /\ pc' = [pc EXCEPT ![self] = "WriteNumber"]
                    /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                    wants, lock, mine, current, successor, 
                                    retiree, seen, active, passive, marker, 
                                    unit, unsafe, scanned, sleeper >>

WriteNumber(self) == /\ pc[self] = "WriteNumber"
                     /\ node' = [node EXCEPT ![successor[self]].number = (number[self] % N) + 1]
                     /\ number' = [number EXCEPT ![self] = Null]
                     /\ pc' = [pc EXCEPT ![self] = "AdvanceHead"]
                     /\ UNCHANGED << head, announce, hazard, ready, made, 
                                     wants, lock, mine, current, successor, 
                                     retiree, seen, active, passive, marker, 
                                     unit, unsafe, scanned, sleeper >>

AdvanceHead(self) == /\ pc[self] = "AdvanceHead"
                     /\ IF head[lock[self]] = current[self]
                           THEN /\ head' = [head EXCEPT ![lock[self]] = successor[self]]
                           ELSE /\ TRUE
                                /\ head' = head
                     /\ IF SpinsLocally
                           THEN /\ pc' = [pc EXCEPT ![self] = "ReadLeader"]
                                /\ UNCHANGED << current, successor >>
                           ELSE /\ current' = [current EXCEPT ![self] = Null]
                                /\ successor' = [successor EXCEPT ![self] = Null]
                                /\ pc' = [pc EXCEPT ![self] = "ReadHead"]
                     /\ UNCHANGED << node, announce, hazard, ready, made, 
                                     wants, lock, mine, retiree, number, seen, 
                                     active, passive, marker, unit, unsafe, 
                                     scanned, sleeper >>

Withdraw(self) == /\ pc[self] = "Withdraw"
                  /\ announce' = [announce EXCEPT ![self] = Null]
                  /\ pc' = [pc EXCEPT ![self] = "Claim"]
                  /\ UNCHANGED << node, head, hazard, ready, made, wants, lock, 
                                  mine, current, successor, retiree, number, 
                                  seen, active, passive, marker, unit, unsafe, 
                                  scanned, sleeper >>

Claim(self) == /\ pc[self] = "Claim"
               /\ node' = [node EXCEPT ![retiree[self]].owner = self]
               /\ active' = [active EXCEPT ![self][marker[self]] = retiree[self]]
               /\ marker' = [marker EXCEPT ![self] = marker[self] + 1]
               /\ pc' = [pc EXCEPT ![self] = "Retire"]
               /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                               lock, mine, current, successor, retiree, number, 
                               seen, passive, unit, unsafe, scanned, sleeper >>

Retire(self) == /\ pc[self] = "Retire"
                /\ node' = [node EXCEPT ![retiree[self]].state = Flags]
                /\ lock' = [lock EXCEPT ![self] = Null]
                /\ mine' = [mine EXCEPT ![self] = Null]
                /\ current' = [current EXCEPT ![self] = Null]
                /\ retiree' = [retiree EXCEPT ![self] = Null]
                /\ pc' = [pc EXCEPT ![self] = "Call"]
                /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                                successor, number, seen, active, passive, 
                                marker, unit, unsafe, scanned, sleeper >>

TestLeader(self) == /\ pc[self] = "TestLeader"
                    /\ IF node[current[self]].owner = self
                          THEN /\ pc' = [pc EXCEPT ![self] = "ReadGuards"]
                          ELSE /\ pc' = [pc EXCEPT ![self] = "Depart"]
                    /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                    wants, lock, mine, current, successor, 
                                    retiree, number, seen, active, passive, 
                                    marker, unit, unsafe, scanned, sleeper >>

Depart(self) == /\ pc[self] = "Depart"
                /\ node' = [node EXCEPT ![current[self]].size = node[current[self]].size - 1]
                /\ pc' = [pc EXCEPT ![self] = "TestClosed"]
                /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                                lock, mine, current, successor, retiree, 
                                number, seen, active, passive, marker, unit, 
                                unsafe, scanned, sleeper >>

ReadGuards(self) == /\ pc[self] = "ReadGuards"
                    /\ IF (IF mine[self] # Null THEN "conflict" ELSE "leaderless") \notin node[current[self]].state
                          THEN /\ seen' = [seen EXCEPT ![self] = node[current[self]].state]
                               /\ pc' = [pc EXCEPT ![self] = "SetGuard"]
                          ELSE /\ IF mine[self] # Null
                                     THEN /\ pc' = [pc EXCEPT ![self] = "TestClosed"]
                                     ELSE /\ pc' = [pc EXCEPT ![self] = "Depart"]
                               /\ seen' = seen
                    /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                    wants, lock, mine, current, successor, 
                                    retiree, number, active, passive, marker, 
                                    unit, unsafe, scanned, sleeper >>

SetGuard(self) == /\ pc[self] = "SetGuard"
                  /\ LET flag == IF mine[self] # Null THEN "conflict" ELSE "leaderless" IN
                       LET expected == seen[self] IN
                         /\ seen' = [seen EXCEPT ![self] = Null]
                         /\ IF node[current[self]].state # expected
                               THEN /\ pc' = [pc EXCEPT ![self] = "ReadGuards"]
                                    /\ node' = node
                               ELSE /\ node' = [node EXCEPT ![current[self]].state = expected \cup {flag}]
                                    /\ IF mine[self] # Null
                                          THEN /\ pc' = [pc EXCEPT ![self] = "TestClosed"]
                                          ELSE /\ pc' = [pc EXCEPT ![self] = "Depart"]
                  /\ UNCHANGED << head, announce, hazard, ready, made, wants, 
                                  lock, mine, current, successor, retiree, 
                                  number, active, passive, marker, unit, 
                                  unsafe, scanned, sleeper >>

TestClosed(self) == /\ pc[self] = "TestClosed"
                    /\ IF IsClosed(node[current[self]].state)
                          THEN /\ seen' = [seen EXCEPT ![self] = node[current[self]].state]
                               /\ pc' = [pc EXCEPT ![self] = "TestEmpty"]
                               /\ UNCHANGED << wants, lock, current >>
                          ELSE /\ seen' = [seen EXCEPT ![self] = Null]
                               /\ IF mine[self] # Null
                                     THEN /\ IF SpinsLocally
                                                THEN /\ pc' = [pc EXCEPT ![self] = "Anchor"]
                                                ELSE /\ pc' = [pc EXCEPT ![self] = "AwaitAdjourned"]
                                          /\ UNCHANGED << wants, lock, current >>
                                     ELSE /\ IF SpinsLocally
                                                THEN /\ pc' = [pc EXCEPT ![self] = "TestAdjourned"]
                                                     /\ UNCHANGED << wants, 
                                                                     lock, 
                                                                     current >>
                                                ELSE /\ wants' = [wants EXCEPT ![self][lock[self]] = Null]
                                                     /\ lock' = [lock EXCEPT ![self] = Null]
                                                     /\ current' = [current EXCEPT ![self] = Null]
                                                     /\ pc' = [pc EXCEPT ![self] = "Call"]
                    /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                    mine, successor, retiree, number, active, 
                                    passive, marker, unit, unsafe, scanned, 
                                    sleeper >>

TestEmpty(self) == /\ pc[self] = "TestEmpty"
                   /\ IF node[current[self]].size # 0
                         THEN /\ seen' = [seen EXCEPT ![self] = Null]
                              /\ IF mine[self] # Null
                                    THEN /\ IF SpinsLocally
                                               THEN /\ pc' = [pc EXCEPT ![self] = "Anchor"]
                                               ELSE /\ pc' = [pc EXCEPT ![self] = "AwaitAdjourned"]
                                         /\ UNCHANGED << wants, lock, current >>
                                    ELSE /\ IF SpinsLocally
                                               THEN /\ pc' = [pc EXCEPT ![self] = "TestAdjourned"]
                                                    /\ UNCHANGED << wants, 
                                                                    lock, 
                                                                    current >>
                                               ELSE /\ wants' = [wants EXCEPT ![self][lock[self]] = Null]
                                                    /\ lock' = [lock EXCEPT ![self] = Null]
                                                    /\ current' = [current EXCEPT ![self] = Null]
                                                    /\ pc' = [pc EXCEPT ![self] = "Call"]
                         ELSE /\ pc' = [pc EXCEPT ![self] = "SetVacant"]
                              /\ UNCHANGED << wants, lock, current, seen >>
                   /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                   mine, successor, retiree, number, active, 
                                   passive, marker, unit, unsafe, scanned, 
                                   sleeper >>

SetVacant(self) == /\ pc[self] = "SetVacant"
                   /\ IF node[current[self]].state = seen[self]
                         THEN /\ node' = [node EXCEPT ![current[self]].state = seen[self] \cup {"vacant"}]
                         ELSE /\ TRUE
                              /\ node' = node
                   /\ seen' = [seen EXCEPT ![self] = Null]
                   /\ IF mine[self] # Null
                         THEN /\ IF SpinsLocally
                                    THEN /\ pc' = [pc EXCEPT ![self] = "Anchor"]
                                    ELSE /\ pc' = [pc EXCEPT ![self] = "AwaitAdjourned"]
                              /\ UNCHANGED << wants, lock, current >>
                         ELSE /\ IF SpinsLocally
                                    THEN /\ pc' = [pc EXCEPT ![self] = "TestAdjourned"]
                                         /\ UNCHANGED << wants, lock, current >>
                                    ELSE /\ wants' = [wants EXCEPT ![self][lock[self]] = Null]
                                         /\ lock' = [lock EXCEPT ![self] = Null]
                                         /\ current' = [current EXCEPT ![self] = Null]
                                         /\ pc' = [pc EXCEPT ![self] = "Call"]
                   /\ UNCHANGED << head, announce, hazard, ready, made, mine, 
                                   successor, retiree, number, active, passive, 
                                   marker, unit, unsafe, scanned, sleeper >>

Anchor(self) == /\ pc[self] = "Anchor"
                /\ ready' = [ready EXCEPT ![self] = current[self]]
                /\ pc' = [pc EXCEPT ![self] = "TestAnchor"]
                /\ UNCHANGED << node, head, announce, hazard, made, wants, 
                                lock, mine, current, successor, retiree, 
                                number, seen, active, passive, marker, unit, 
                                unsafe, scanned, sleeper >>

TestAnchor(self) == /\ pc[self] = "TestAnchor"
                    /\ IF ~IsAdjourned(node[current[self]].state)
                          THEN /\ pc' = [pc EXCEPT ![self] = "AwaitRelease"]
                          ELSE /\ pc' = [pc EXCEPT ![self] = "ReleaseSelf"]
                    /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                    wants, lock, mine, current, successor, 
                                    retiree, number, seen, active, passive, 
                                    marker, unit, unsafe, scanned, sleeper >>

ReleaseSelf(self) == /\ pc[self] = "ReleaseSelf"
                     /\ ready' = [ready EXCEPT ![self] = Null]
                     /\ pc' = [pc EXCEPT ![self] = "AwaitRelease"]
                     /\ UNCHANGED << node, head, announce, hazard, made, wants, 
                                     lock, mine, current, successor, retiree, 
                                     number, seen, active, passive, marker, 
                                     unit, unsafe, scanned, sleeper >>

AwaitRelease(self) == /\ pc[self] = "AwaitRelease"
                      /\ ready[self] = Null
                      /\ pc' = [pc EXCEPT ![self] = "TestHead"]
                      /\ UNCHANGED << node, head, announce, hazard, ready, 
                                      made, wants, lock, mine, current, 
                                      successor, retiree, number, seen, active, 
                                      passive, marker, unit, unsafe, scanned, 
                                      sleeper >>

ReadLeader(self) == /\ pc[self] = "ReadLeader"
                    /\ sleeper' = [sleeper EXCEPT ![self] = node[successor[self]].owner]
                    /\ pc' = [pc EXCEPT ![self] = "ReleaseLeader"]
                    /\ UNCHANGED << node, head, announce, hazard, ready, made, 
                                    wants, lock, mine, current, successor, 
                                    retiree, number, seen, active, passive, 
                                    marker, unit, unsafe, scanned >>

ReleaseLeader(self) == /\ pc[self] = "ReleaseLeader"
                       /\ IF ready[sleeper[self]] = current[self]
                             THEN /\ ready' = [ready EXCEPT ![sleeper[self]] = Null]
                             ELSE /\ TRUE
                                  /\ ready' = ready
                       /\ sleeper' = [sleeper EXCEPT ![self] = Null]
                       /\ current' = [current EXCEPT ![self] = Null]
                       /\ successor' = [successor EXCEPT ![self] = Null]
                       /\ pc' = [pc EXCEPT ![self] = "ReadHead"]
                       /\ UNCHANGED << node, head, announce, hazard, made, 
                                       wants, lock, mine, retiree, number, 
                                       seen, active, passive, marker, unit, 
                                       unsafe, scanned >>

TestAdjourned(self) == /\ pc[self] = "TestAdjourned"
                       /\ IF IsAdjourned(node[current[self]].state)
                             THEN /\ sleeper' = [sleeper EXCEPT ![self] = 1]
                                  /\ pc' = [pc EXCEPT ![self] = "ReleaseAll"]
                                  /\ UNCHANGED << wants, lock, current >>
                             ELSE /\ wants' = [wants EXCEPT ![self][lock[self]] = Null]
                                  /\ lock' = [lock EXCEPT ![self] = Null]
                                  /\ current' = [current EXCEPT ![self] = Null]
                                  /\ pc' = [pc EXCEPT ![self] = "Call"]
                                  /\ UNCHANGED sleeper
                       /\ UNCHANGED << node, head, announce, hazard, ready, 
                                       made, mine, successor, retiree, number, 
                                       seen, active, passive, marker, unit, 
                                       unsafe, scanned >>

ReleaseAll(self) == /\ pc[self] = "ReleaseAll"
                    /\ IF ready[sleeper[self]] = IF mine[self] # Null THEN retiree[self] ELSE current[self]
                          THEN /\ ready' = [ready EXCEPT ![sleeper[self]] = Null]
                          ELSE /\ TRUE
                               /\ ready' = ready
                    /\ IF sleeper[self] < N
                          THEN /\ sleeper' = [sleeper EXCEPT ![self] = sleeper[self] + 1]
                               /\ pc' = [pc EXCEPT ![self] = "ReleaseAll"]
                               /\ UNCHANGED << wants, lock, current >>
                          ELSE /\ sleeper' = [sleeper EXCEPT ![self] = Null]
                               /\ IF mine[self] # Null
                                     THEN /\ pc' = [pc EXCEPT ![self] = "Withdraw"]
                                          /\ UNCHANGED << wants, lock, current >>
                                     ELSE /\ wants' = [wants EXCEPT ![self][lock[self]] = Null]
                                          /\ lock' = [lock EXCEPT ![self] = Null]
                                          /\ current' = [current EXCEPT ![self] = Null]
                                          /\ pc' = [pc EXCEPT ![self] = "Call"]
                    /\ UNCHANGED << node, head, announce, hazard, made, mine, 
                                    successor, retiree, number, seen, active, 
                                    passive, marker, unit, unsafe, scanned >>

Proc(self) == Call(self) \/ MarkUnknown(self) \/ ReadHazard(self)
                 \/ TestUnknown(self) \/ TestOwner(self)
                 \/ RetestUnknown(self) \/ MarkUnsafe(self)
                 \/ Collect(self) \/ TakeNode(self) \/ ResetSize(self)
                 \/ ResetNext(self) \/ ResetPrev(self) \/ ResetState(self)
                 \/ ResetNumber(self) \/ Announce(self) \/ ReadHead(self)
                 \/ ProtectHead(self) \/ ValidateHead(self)
                 \/ TakePrev(self) \/ TestOpen(self) \/ Join(self)
                 \/ RetestOpen(self) \/ BackOut(self)
                 \/ AwaitAdjourned(self) \/ TestHead(self)
                 \/ ReadTurn(self) \/ ReadHelpee(self)
                 \/ ProtectHelpee(self) \/ ValidateHelpee(self)
                 \/ TestRetired(self) \/ ConfirmHelpee(self) \/ Link(self)
                 \/ ReadNext(self) \/ ProtectSuccessor(self)
                 \/ RetestHead(self) \/ WritePrev(self) \/ ReadNumber(self)
                 \/ WriteNumber(self) \/ AdvanceHead(self)
                 \/ Withdraw(self) \/ Claim(self) \/ Retire(self)
                 \/ TestLeader(self) \/ Depart(self) \/ ReadGuards(self)
                 \/ SetGuard(self) \/ TestClosed(self) \/ TestEmpty(self)
                 \/ SetVacant(self) \/ Anchor(self) \/ TestAnchor(self)
                 \/ ReleaseSelf(self) \/ AwaitRelease(self)
                 \/ ReadLeader(self) \/ ReleaseLeader(self)
                 \/ TestAdjourned(self) \/ ReleaseAll(self)

(* Allow infinite stuttering to prevent deadlock on termination. *)
Terminating == /\ \A self \in ProcSet: pc[self] = "Done"
               /\ UNCHANGED vars

Next == (\E self \in Procs: Proc(self))
           \/ Terminating

Spec == Init /\ [][Next]_vars

Termination == <>(\A self \in ProcSet: pc[self] = "Done")

\* END TRANSLATION

-----------------------------------------------------------------------------
TypeOK ==
  LET nodes == 1..(M + 2 * N * PoolSize)
      references == nodes \cup {Null}
      labels == {"Call", "MarkUnknown", "ReadHazard", "TestUnknown", "TestOwner", "RetestUnknown", "MarkUnsafe", "Collect",
                 "TakeNode", "ResetSize", "ResetNext", "ResetPrev", "ResetState", "ResetNumber", "Announce",
                 "ReadHead", "ProtectHead", "ValidateHead", "TakePrev", "TestOpen", "Join", "RetestOpen", "BackOut", "TestHead",
                 "ReadTurn", "ReadHelpee", "ProtectHelpee", "ValidateHelpee", "TestRetired", "ConfirmHelpee",
                 "Link", "ReadNext", "ProtectSuccessor", "RetestHead", "WritePrev", "ReadNumber", "WriteNumber", "AdvanceHead",
                 "Withdraw", "Claim", "Retire", "TestLeader", "Depart",
                 "ReadGuards", "SetGuard", "TestClosed", "TestEmpty", "SetVacant"}
      waiting == IF SpinsLocally
                 THEN {"Anchor", "TestAnchor", "ReleaseSelf", "AwaitRelease", "ReadLeader", "ReleaseLeader", "TestAdjourned", "ReleaseAll"}
                 ELSE {"AwaitAdjourned"}
  IN \* An owner, an instance or a number is 0 until it is first set.
     /\ node \in [nodes -> [owner : 0..N, instance : 0..M, session : Sessions \cup {Null}, state : SUBSET Flags,
                            size : 0..N, number : 0..N, prev : references, next : references,
                            condition : {"safe", "unsafe", "unknown"}]]
     /\ head \in [Locks -> nodes]
     /\ hazard \in [Procs -> references \X references]
     /\ \A f \in {announce, ready, mine, current, successor, retiree, scanned} : f \in [Procs -> references]
     /\ pc \in [Procs -> labels \cup waiting]
     /\ DOMAIN made = Procs /\ \A p \in Procs : made[p] \in 0..Len(Requests[p])
     /\ wants \in [Procs -> [Locks -> Sessions \cup {Null}]]
     /\ lock \in [Procs -> Locks \cup {Null}]
     /\ \A f \in {number, sleeper} : f \in [Procs -> Procs \cup {Null}]
     /\ seen \in [Procs -> (SUBSET Flags) \cup {Null}]
     /\ \A f \in {active, passive} : f \in [Procs -> [1..PoolSize -> nodes]]
     /\ marker \in [Procs -> 1..(PoolSize + 1)]
     /\ unit \in [Procs -> 0..(Units - 1)]
     /\ unsafe \in [Procs -> 0..PoolSize]
=============================================================================
