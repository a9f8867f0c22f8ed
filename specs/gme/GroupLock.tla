----------------------------- MODULE GroupLock -----------------------------
(***************************************************************************)
(* The starvation-free group mutual exclusion lock for cache-coherent      *)
(* machines, without node reuse: Gokhale, "Advanced Concurrency Techniques *)
(* for Concurrent Data Structures" (2019), section 4.2.  Numbers in        *)
(* comments are its pseudocode lines.                                      *)
(*                                                                         *)
(* Each lock is a list of nodes, one for each session it has hosted; the   *)
(* head is the newest.  A request joins the head's session if that is of   *)
(* its kind and still open.  Otherwise it waits until the session has      *)
(* adjourned, and competes to append a node.  The node it proposes is that *)
(* of the process whose turn it is, if that process is asking.             *)
(*                                                                         *)
(* Modelling choices                                                       *)
(*                                                                         *)
(* - A label is one access to mutable shared memory.  Call alone makes     *)
(*   none: it is the moment at which a client invokes enter or exit.       *)
(* - In the Java, a thread borrows its process number as it calls enter    *)
(*   and returns it after exit's last step.  Those accesses touch nothing  *)
(*   that the algorithm does, so they commute with it and are no steps.    *)
(* - The Java also counts its waiting threads, and one in a crowd may nap  *)
(*   before its Call.  No step reads the count, and a process may put off  *)
(*   a Call as long as it likes, so these are no steps either.             *)
(* - A node's owner, instance and session never change once it is          *)
(*   announced, so reading them commutes with everything and is part of    *)
(*   the step before.  So is reading one's own entry of announce (49, 53,  *)
(*   93), which nobody else writes: it is the local variable mine.         *)
(* - The spin loop (68) is an await: a turn of it changes nothing.         *)
(* - Locals are set to Null when they die, which merges equal states.      *)
(* - A client may hold several locks.  It takes them in ascending order,   *)
(*   as it must with any lock, and releases them in any order.             *)
(*                                                                         *)
(* Departures from the printed text                                        *)
(*                                                                         *)
(* - WriteNumber steps the helping counter by one, not two.  This is the   *)
(*   erratum gme/helping-counter.                                          *)
(* - TakePrev clears the link that it reads.  Nothing reads it again, and  *)
(*   left in place it would keep every past session from being collected.  *)
(* - The first node's unspecified fields are chosen: no owner, no session, *)
(*   and number 1.  That is an index: see gme/arbitrary-first-number.      *)
(***************************************************************************)
EXTENDS Integers, FiniteSets, TLC, SessionState

CONSTANTS N,         \* how many processes there are
          Locks,     \* the lock instances, as numbers
          Sessions,  \* what a request may ask for
          Passages,  \* how many requests a process may make, or Forever
          Forever,
          Null

ASSUME N \in Nat \ {0} /\ Locks \subseteq Nat /\ Null \notin Sessions
ASSUME Passages = Forever \/ Passages \in Nat

Procs == 1..N

(* Node <<p, k>> is the k-th of process p, and <<0, l>> the first of lock l. *)
NewNode(p, l, s) == [owner |-> p, instance |-> l, session |-> s, state |-> {},   \* 82-89
                     size |-> 1, number |-> 0, prev |-> Null, next |-> Null]

FirstNode(l) == [NewNode(0, l, Null) EXCEPT !.state = {"leaderless"},            \* 14-17
                                            !.size = 0, !.number = 1]

(* --algorithm GroupLock {
  variables
    node = [n \in {0} \X Locks |-> FirstNode(n[2])],  \* the heap
    head = [l \in Locks |-> <<0, l>>],                \* each lock's newest session
    announce = [p \in Procs |-> Null];                \* the node of each waiting request

  define {
    \* The first name of p's that is not in use.
    Fresh(p) == LET first[k \in Nat] == IF <<p, k>> \in DOMAIN node THEN first[k + 1] ELSE <<p, k>>
                IN first[1]
  }

  macro EndSetVacant() {
    seen := Null;
    if (mine # Null) { goto AwaitAdjourned }
    else { wants[lock] := Null; lock := Null; current := Null; goto Call }
  }

  process (Proc \in Procs)
    variables
      left = Passages,                  \* requests that it may still make
      wants = [l \in Locks |-> Null],   \* its outstanding request on each lock
      lock = Null,                      \* the lock that it is entering or leaving
      mine = Null,                      \* its own node; Null outside the entry section
      current = Null,                   \* the head as last read
      successor = Null,                 \* the node to append
      retiree = Null,                   \* the node to retire
      number = Null,                    \* a helping counter as last read
      seen = Null;                      \* a state as last read
  {
  Call:
    either with (l \in {l \in Locks : \A k \in Locks : k >= l => wants[k] = Null},
                 s \in Sessions) {
      await left # 0;
      left := IF left = Forever THEN Forever ELSE left - 1;
      lock := l;
      wants[l] := s;
      goto Announce
    }
    or with (l \in {l \in Locks : wants[l] # Null}) {
      lock := l;
      goto Leave
    };

  \* ---- Enter (46-70)
  Announce:                                                                  \* 81-90
    mine := Fresh(self);
    node := node @@ (mine :> NewNode(self, lock, wants[lock]));
    announce[self] := mine;
  ReadHead:                                                                  \* 51-56
    current := head[lock];
    if (current = mine) { goto TakePrev }
    else if (node[current].session = wants[lock]) { goto TestOpen }
    else { goto ReadGuards };
  TakePrev:                                                                  \* 54
    retiree := node[mine].prev;
    node[mine].prev := Null;
    goto Withdraw;
  TestOpen:                                                                  \* 57
    if (IsClosed(node[current].state)) { goto AwaitAdjourned };
  Join:                                                                      \* 58
    node[current].size := node[current].size + 1;
  RetestOpen:                                                                \* 59-61
    if (~IsClosed(node[current].state)) { retiree := mine; goto Withdraw };
  BackOut:                                                                   \* 63-64
    node[current].size := node[current].size - 1;
    goto TestClosed;
  AwaitAdjourned:                                                            \* 68
    await IsAdjourned(node[current].state);
  TestHead:                                                                  \* 70
    if (head[lock] # current) { current := Null; goto ReadHead };

  \* ---- SelectNextNode (91-99)
  ReadTurn:                                                                  \* 94
    number := node[current].number;
  ReadHelpee:                                                                \* 94-96
    with (helpee = announce[number]) {
      number := Null;
      if (helpee # Null /\ node[helpee].instance = lock) { successor := helpee }
      else { successor := mine; goto Link }
    };
  TestRetired:                                                               \* 97
    if (IsRetired(node[successor].state)) { successor := mine; goto Link };
  ConfirmHelpee:                                                             \* 98
    if (head[lock] # current) { successor := mine };

  \* ---- AppendNextNode (100-109)
  Link:                                                                      \* 104
    if (node[current].next = Null) { node[current].next := successor };
    successor := Null;
  ReadNext:                                                                  \* 105
    successor := node[current].next;
  RetestHead:                                                                \* 106
    if (head[lock] # current) { current := Null; successor := Null; goto ReadHead };
  WritePrev:                                                                 \* 107
    node[successor].prev := current;
  ReadNumber:                                                                \* 108
    number := node[current].number;
  WriteNumber:                                                               \* 108
    node[successor].number := (number % N) + 1;
    number := Null;
  AdvanceHead:                                                               \* 109
    if (head[lock] = current) { head[lock] := successor };
    current := Null;
    successor := Null;
    goto ReadHead;

  \* ---- RetireNode (110-113), the end of the entry section
  Withdraw:                                                                  \* 112
    announce[self] := Null;
  Retire:                                                                    \* 113
    node[retiree].state := Flags;
    lock := Null; mine := Null; current := Null; retiree := Null;
    goto Call;

  \* ---- Exit (71-78)
  Leave:                                                                     \* 73-76
    current := head[lock];
    if (node[current].owner = self) { goto ReadGuards };
  Depart:                                                                    \* 77
    node[current].size := node[current].size - 1;
    goto TestClosed;

  \* ---- SetGuardFlag (23-28): conflict on the way in, leaderless on the way out
  ReadGuards:                                                                \* 26-27
    if ((IF mine # Null THEN "conflict" ELSE "leaderless") \notin node[current].state) {
      seen := node[current].state
    }
    else if (mine # Null) { goto TestClosed }
    else { goto Depart };
  SetGuard:                                                                  \* 28
    with (flag = IF mine # Null THEN "conflict" ELSE "leaderless", expected = seen) {
      seen := Null;
      if (node[current].state # expected) { goto ReadGuards }
      else {
        node[current].state := expected \cup {flag};
        if (mine # Null) { goto TestClosed } else { goto Depart }
      }
    };

  \* ---- SetVacantFlag (29-34), after which an entering process waits and a leaving one is done
  TestClosed:                                                                \* 31-32
    if (IsClosed(node[current].state)) { seen := node[current].state }
    else { EndSetVacant() };
  TestEmpty:                                                                 \* 33
    if (node[current].size # 0) { EndSetVacant() };
  SetVacant:                                                                 \* 34
    if (node[current].state = seen) { node[current].state := seen \cup {"vacant"} };
    EndSetVacant();
  }
} *)
\* BEGIN TRANSLATION (chksum(pcal) = "6c312e13" /\ chksum(tla) = "f44eb47f")
VARIABLES node, head, announce, pc

(* define statement *)
Fresh(p) == LET first[k \in Nat] == IF <<p, k>> \in DOMAIN node THEN first[k + 1] ELSE <<p, k>>
            IN first[1]

VARIABLES left, wants, lock, mine, current, successor, retiree, number, seen

vars == << node, head, announce, pc, left, wants, lock, mine, current, 
           successor, retiree, number, seen >>

ProcSet == (Procs)

Init == (* Global variables *)
        /\ node = [n \in {0} \X Locks |-> FirstNode(n[2])]
        /\ head = [l \in Locks |-> <<0, l>>]
        /\ announce = [p \in Procs |-> Null]
        (* Process Proc *)
        /\ left = [self \in Procs |-> Passages]
        /\ wants = [self \in Procs |-> [l \in Locks |-> Null]]
        /\ lock = [self \in Procs |-> Null]
        /\ mine = [self \in Procs |-> Null]
        /\ current = [self \in Procs |-> Null]
        /\ successor = [self \in Procs |-> Null]
        /\ retiree = [self \in Procs |-> Null]
        /\ number = [self \in Procs |-> Null]
        /\ seen = [self \in Procs |-> Null]
        /\ pc = [self \in ProcSet |-> "Call"]

Call(self) == /\ pc[self] = "Call"
              /\ \/ /\ \E l \in {l \in Locks : \A k \in Locks : k >= l => wants[self][k] = Null}:
                         \E s \in Sessions:
                           /\ left[self] # 0
                           /\ left' = [left EXCEPT ![self] = IF left[self] = Forever THEN Forever ELSE left[self] - 1]
                           /\ lock' = [lock EXCEPT ![self] = l]
                           /\ wants' = [wants EXCEPT ![self][l] = s]
                           /\ pc' = [pc EXCEPT ![self] = "Announce"]
                 \/ /\ \E l \in {l \in Locks : wants[self][l] # Null}:
                         /\ lock' = [lock EXCEPT ![self] = l]
                         /\ pc' = [pc EXCEPT ![self] = "Leave"]
                    /\ UNCHANGED <<left, wants>>
              /\ UNCHANGED << node, head, announce, mine, current, successor, 
                              retiree, number, seen >>

Announce(self) == /\ pc[self] = "Announce"
                  /\ mine' = [mine EXCEPT ![self] = Fresh(self)]
                  /\ node' = node @@ (mine'[self] :> NewNode(self, lock[self], wants[self][lock[self]]))
                  /\ announce' = [announce EXCEPT ![self] = mine'[self]]
                  /\ pc' = [pc EXCEPT ![self] = "ReadHead"]
                  /\ UNCHANGED << head, left, wants, lock, current, successor, 
                                  retiree, number, seen >>

ReadHead(self) == /\ pc[self] = "ReadHead"
                  /\ current' = [current EXCEPT ![self] = head[lock[self]]]
                  /\ IF current'[self] = mine[self]
                        THEN /\ pc' = [pc EXCEPT ![self] = "TakePrev"]
                        ELSE /\ IF node[current'[self]].session = wants[self][lock[self]]
                                   THEN /\ pc' = [pc EXCEPT ![self] = "TestOpen"]
                                   ELSE /\ pc' = [pc EXCEPT ![self] = "ReadGuards"]
                  /\ UNCHANGED << node, head, announce, left, wants, lock, 
                                  mine, successor, retiree, number, seen >>

TakePrev(self) == /\ pc[self] = "TakePrev"
                  /\ retiree' = [retiree EXCEPT ![self] = node[mine[self]].prev]
                  /\ node' = [node EXCEPT ![mine[self]].prev = Null]
                  /\ pc' = [pc EXCEPT ![self] = "Withdraw"]
                  /\ UNCHANGED << head, announce, left, wants, lock, mine, 
                                  current, successor, number, seen >>

TestOpen(self) == /\ pc[self] = "TestOpen"
                  /\ IF IsClosed(node[current[self]].state)
                        THEN /\ pc' = [pc EXCEPT ![self] = "AwaitAdjourned"]
                        ELSE /\ pc' = [pc EXCEPT ![self] = "Join"]
                  /\ UNCHANGED << node, head, announce, left, wants, lock, 
                                  mine, current, successor, retiree, number, 
                                  seen >>

Join(self) == /\ pc[self] = "Join"
              /\ node' = [node EXCEPT ![current[self]].size = node[current[self]].size + 1]
              /\ pc' = [pc EXCEPT ![self] = "RetestOpen"]
              /\ UNCHANGED << head, announce, left, wants, lock, mine, current, 
                              successor, retiree, number, seen >>

RetestOpen(self) == /\ pc[self] = "RetestOpen"
                    /\ IF ~IsClosed(node[current[self]].state)
                          THEN /\ retiree' = [retiree EXCEPT ![self] = mine[self]]
                               /\ pc' = [pc EXCEPT ![self] = "Withdraw"]
                          ELSE /\ pc' = [pc EXCEPT ![self] = "BackOut"]
                               /\ UNCHANGED retiree
                    /\ UNCHANGED << node, head, announce, left, wants, lock, 
                                    mine, current, successor, number, seen >>

BackOut(self) == /\ pc[self] = "BackOut"
                 /\ node' = [node EXCEPT ![current[self]].size = node[current[self]].size - 1]
                 /\ pc' = [pc EXCEPT ![self] = "TestClosed"]
                 /\ UNCHANGED << head, announce, left, wants, lock, mine, 
                                 current, successor, retiree, number, seen >>

AwaitAdjourned(self) == /\ pc[self] = "AwaitAdjourned"
                        /\ IsAdjourned(node[current[self]].state)
                        /\ pc' = [pc EXCEPT ![self] = "TestHead"]
                        /\ UNCHANGED << node, head, announce, left, wants, 
                                        lock, mine, current, successor, 
                                        retiree, number, seen >>

TestHead(self) == /\ pc[self] = "TestHead"
                  /\ IF head[lock[self]] # current[self]
                        THEN /\ current' = [current EXCEPT ![self] = Null]
                             /\ pc' = [pc EXCEPT ![self] = "ReadHead"]
                        ELSE /\ pc' = [pc EXCEPT ![self] = "ReadTurn"]
                             /\ UNCHANGED current
                  /\ UNCHANGED << node, head, announce, left, wants, lock, 
                                  mine, successor, retiree, number, seen >>

ReadTurn(self) == /\ pc[self] = "ReadTurn"
                  /\ number' = [number EXCEPT ![self] = node[current[self]].number]
                  /\ pc' = [pc EXCEPT ![self] = "ReadHelpee"]
                  /\ UNCHANGED << node, head, announce, left, wants, lock, 
                                  mine, current, successor, retiree, seen >>

ReadHelpee(self) == /\ pc[self] = "ReadHelpee"
                    /\ LET helpee == announce[number[self]] IN
                         /\ number' = [number EXCEPT ![self] = Null]
                         /\ IF helpee # Null /\ node[helpee].instance = lock[self]
                               THEN /\ successor' = [successor EXCEPT ![self] = helpee]
                                    /\ pc' = [pc EXCEPT ![self] = "TestRetired"]
                               ELSE /\ successor' = [successor EXCEPT ![self] = mine[self]]
                                    /\ pc' = [pc EXCEPT ![self] = "Link"]
                    /\ UNCHANGED << node, head, announce, left, wants, lock, 
                                    mine, current, retiree, seen >>

TestRetired(self) == /\ pc[self] = "TestRetired"
                     /\ IF IsRetired(node[successor[self]].state)
                           THEN /\ successor' = [successor EXCEPT ![self] = mine[self]]
                                /\ pc' = [pc EXCEPT ![self] = "Link"]
                           ELSE /\ pc' = [pc EXCEPT ![self] = "ConfirmHelpee"]
                                /\ UNCHANGED successor
                     /\ UNCHANGED << node, head, announce, left, wants, lock, 
                                     mine, current, retiree, number, seen >>

ConfirmHelpee(self) == /\ pc[self] = "ConfirmHelpee"
                       /\ IF head[lock[self]] # current[self]
                             THEN /\ successor' = [successor EXCEPT ![self] = mine[self]]
                             ELSE /\ TRUE
                                  /\ UNCHANGED successor
                       /\ pc' = [pc EXCEPT ![self] = "Link"]
                       /\ UNCHANGED << node, head, announce, left, wants, lock, 
                                       mine, current, retiree, number, seen >>

Link(self) == /\ pc[self] = "Link"
              /\ IF node[current[self]].next = Null
                    THEN /\ node' = [node EXCEPT ![current[self]].next = successor[self]]
                    ELSE /\ TRUE
                         /\ node' = node
              /\ successor' = [successor EXCEPT ![self] = Null]
              /\ pc' = [pc EXCEPT ![self] = "ReadNext"]
              /\ UNCHANGED << head, announce, left, wants, lock, mine, current, 
                              retiree, number, seen >>

ReadNext(self) == /\ pc[self] = "ReadNext"
                  /\ successor' = [successor EXCEPT ![self] = node[current[self]].next]
                  /\ pc' = [pc EXCEPT ![self] = "RetestHead"]
                  /\ UNCHANGED << node, head, announce, left, wants, lock, 
                                  mine, current, retiree, number, seen >>

RetestHead(self) == /\ pc[self] = "RetestHead"
                    /\ IF head[lock[self]] # current[self]
                          THEN /\ current' = [current EXCEPT ![self] = Null]
                               /\ successor' = [successor EXCEPT ![self] = Null]
                               /\ pc' = [pc EXCEPT ![self] = "ReadHead"]
                          ELSE /\ pc' = [pc EXCEPT ![self] = "WritePrev"]
                               /\ UNCHANGED << current, successor >>
                    /\ UNCHANGED << node, head, announce, left, wants, lock, 
                                    mine, retiree, number, seen >>

WritePrev(self) == /\ pc[self] = "WritePrev"
                   /\ node' = [node EXCEPT ![successor[self]].prev = current[self]]
                   /\ pc' = [pc EXCEPT ![self] = "ReadNumber"]
                   /\ UNCHANGED << head, announce, left, wants, lock, mine, 
                                   current, successor, retiree, number, seen >>

ReadNumber(self) == /\ pc[self] = "ReadNumber"
                    /\ number' = [number EXCEPT ![self] = node[current[self]].number]
                    /\ pc' = [pc EXCEPT ![self] = "WriteNumber"]
                    /\ UNCHANGED << node, head, announce, left, wants, lock, 
                                    mine, current, successor, retiree, seen >>

WriteNumber(self) == /\ pc[self] = "WriteNumber"
                     /\ node' = [node EXCEPT ![successor[self]].number = (number[self] % N) + 1]
                     /\ number' = [number EXCEPT ![self] = Null]
                     /\ pc' = [pc EXCEPT ![self] = "AdvanceHead"]
                     /\ UNCHANGED << head, announce, left, wants, lock, mine, 
                                     current, successor, retiree, seen >>

AdvanceHead(self) == /\ pc[self] = "AdvanceHead"
                     /\ IF head[lock[self]] = current[self]
                           THEN /\ head' = [head EXCEPT ![lock[self]] = successor[self]]
                           ELSE /\ TRUE
                                /\ head' = head
                     /\ current' = [current EXCEPT ![self] = Null]
                     /\ successor' = [successor EXCEPT ![self] = Null]
                     /\ pc' = [pc EXCEPT ![self] = "ReadHead"]
                     /\ UNCHANGED << node, announce, left, wants, lock, mine, 
                                     retiree, number, seen >>

Withdraw(self) == /\ pc[self] = "Withdraw"
                  /\ announce' = [announce EXCEPT ![self] = Null]
                  /\ pc' = [pc EXCEPT ![self] = "Retire"]
                  /\ UNCHANGED << node, head, left, wants, lock, mine, current, 
                                  successor, retiree, number, seen >>

Retire(self) == /\ pc[self] = "Retire"
                /\ node' = [node EXCEPT ![retiree[self]].state = Flags]
                /\ lock' = [lock EXCEPT ![self] = Null]
                /\ mine' = [mine EXCEPT ![self] = Null]
                /\ current' = [current EXCEPT ![self] = Null]
                /\ retiree' = [retiree EXCEPT ![self] = Null]
                /\ pc' = [pc EXCEPT ![self] = "Call"]
                /\ UNCHANGED << head, announce, left, wants, successor, number, 
                                seen >>

Leave(self) == /\ pc[self] = "Leave"
               /\ current' = [current EXCEPT ![self] = head[lock[self]]]
               /\ IF node[current'[self]].owner = self
                     THEN /\ pc' = [pc EXCEPT ![self] = "ReadGuards"]
                     ELSE /\ pc' = [pc EXCEPT ![self] = "Depart"]
               /\ UNCHANGED << node, head, announce, left, wants, lock, mine, 
                               successor, retiree, number, seen >>

Depart(self) == /\ pc[self] = "Depart"
                /\ node' = [node EXCEPT ![current[self]].size = node[current[self]].size - 1]
                /\ pc' = [pc EXCEPT ![self] = "TestClosed"]
                /\ UNCHANGED << head, announce, left, wants, lock, mine, 
                                current, successor, retiree, number, seen >>

ReadGuards(self) == /\ pc[self] = "ReadGuards"
                    /\ IF (IF mine[self] # Null THEN "conflict" ELSE "leaderless") \notin node[current[self]].state
                          THEN /\ seen' = [seen EXCEPT ![self] = node[current[self]].state]
                               /\ pc' = [pc EXCEPT ![self] = "SetGuard"]
                          ELSE /\ IF mine[self] # Null
                                     THEN /\ pc' = [pc EXCEPT ![self] = "TestClosed"]
                                     ELSE /\ pc' = [pc EXCEPT ![self] = "Depart"]
                               /\ seen' = seen
                    /\ UNCHANGED << node, head, announce, left, wants, lock, 
                                    mine, current, successor, retiree, number >>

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
                  /\ UNCHANGED << head, announce, left, wants, lock, mine, 
                                  current, successor, retiree, number >>

TestClosed(self) == /\ pc[self] = "TestClosed"
                    /\ IF IsClosed(node[current[self]].state)
                          THEN /\ seen' = [seen EXCEPT ![self] = node[current[self]].state]
                               /\ pc' = [pc EXCEPT ![self] = "TestEmpty"]
                               /\ UNCHANGED << wants, lock, current >>
                          ELSE /\ seen' = [seen EXCEPT ![self] = Null]
                               /\ IF mine[self] # Null
                                     THEN /\ pc' = [pc EXCEPT ![self] = "AwaitAdjourned"]
                                          /\ UNCHANGED << wants, lock, current >>
                                     ELSE /\ wants' = [wants EXCEPT ![self][lock[self]] = Null]
                                          /\ lock' = [lock EXCEPT ![self] = Null]
                                          /\ current' = [current EXCEPT ![self] = Null]
                                          /\ pc' = [pc EXCEPT ![self] = "Call"]
                    /\ UNCHANGED << node, head, announce, left, mine, 
                                    successor, retiree, number >>

TestEmpty(self) == /\ pc[self] = "TestEmpty"
                   /\ IF node[current[self]].size # 0
                         THEN /\ seen' = [seen EXCEPT ![self] = Null]
                              /\ IF mine[self] # Null
                                    THEN /\ pc' = [pc EXCEPT ![self] = "AwaitAdjourned"]
                                         /\ UNCHANGED << wants, lock, current >>
                                    ELSE /\ wants' = [wants EXCEPT ![self][lock[self]] = Null]
                                         /\ lock' = [lock EXCEPT ![self] = Null]
                                         /\ current' = [current EXCEPT ![self] = Null]
                                         /\ pc' = [pc EXCEPT ![self] = "Call"]
                         ELSE /\ pc' = [pc EXCEPT ![self] = "SetVacant"]
                              /\ UNCHANGED << wants, lock, current, seen >>
                   /\ UNCHANGED << node, head, announce, left, mine, successor, 
                                   retiree, number >>

SetVacant(self) == /\ pc[self] = "SetVacant"
                   /\ IF node[current[self]].state = seen[self]
                         THEN /\ node' = [node EXCEPT ![current[self]].state = seen[self] \cup {"vacant"}]
                         ELSE /\ TRUE
                              /\ node' = node
                   /\ seen' = [seen EXCEPT ![self] = Null]
                   /\ IF mine[self] # Null
                         THEN /\ pc' = [pc EXCEPT ![self] = "AwaitAdjourned"]
                              /\ UNCHANGED << wants, lock, current >>
                         ELSE /\ wants' = [wants EXCEPT ![self][lock[self]] = Null]
                              /\ lock' = [lock EXCEPT ![self] = Null]
                              /\ current' = [current EXCEPT ![self] = Null]
                              /\ pc' = [pc EXCEPT ![self] = "Call"]
                   /\ UNCHANGED << head, announce, left, mine, successor, 
                                   retiree, number >>

Proc(self) == Call(self) \/ Announce(self) \/ ReadHead(self)
                 \/ TakePrev(self) \/ TestOpen(self) \/ Join(self)
                 \/ RetestOpen(self) \/ BackOut(self)
                 \/ AwaitAdjourned(self) \/ TestHead(self)
                 \/ ReadTurn(self) \/ ReadHelpee(self) \/ TestRetired(self)
                 \/ ConfirmHelpee(self) \/ Link(self) \/ ReadNext(self)
                 \/ RetestHead(self) \/ WritePrev(self) \/ ReadNumber(self)
                 \/ WriteNumber(self) \/ AdvanceHead(self)
                 \/ Withdraw(self) \/ Retire(self) \/ Leave(self)
                 \/ Depart(self) \/ ReadGuards(self) \/ SetGuard(self)
                 \/ TestClosed(self) \/ TestEmpty(self) \/ SetVacant(self)

(* Allow infinite stuttering to prevent deadlock on termination. *)
Terminating == /\ \A self \in ProcSet: pc[self] = "Done"
               /\ UNCHANGED vars

Next == (\E self \in Procs: Proc(self))
           \/ Terminating

Spec == Init /\ [][Next]_vars

Termination == <>(\A self \in ProcSet: pc[self] = "Done")

\* END TRANSLATION 
=============================================================================
