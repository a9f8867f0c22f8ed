------------------------------- MODULE Queues -------------------------------
(***************************************************************************)
(* The queues of Chatterjee, "Efficient Implementation of Concurrent Data  *)
(* Structures on Multi-core and Many-core Architectures" (2015), chapter   *)
(* 3, and what is claimed of them.  Start with Lamport, which is the       *)
(* shortest.  This module runs whichever queue a scenario names, and keeps *)
(* that name in top.                                                       *)
(***************************************************************************)
EXTENDS Progress, SequentialQueues, FiniteSets, Following

L  == INSTANCE Lamport
FF == INSTANCE FastForward
BQ == INSTANCE BatchQueue
MC == INSTANCE MCRingBuffer
MS == INSTANCE MichaelScott
TZ == INSTANCE TsigasZhang
TN == INSTANCE TwoNulls
LB == INSTANCE LockBased

OneToOne  == {"lamport", "fastforward", "batchqueue", "mcringbuffer"}
Linked    == {"michael-scott", "one-lock-spin", "two-lock-spin", "one-lock-bakery", "two-lock-bakery"}
HasBakery(kind)   == kind \in {"one-lock-bakery", "two-lock-bakery"}
HasTwoLocks(kind) == kind \in {"two-lock-spin", "two-lock-bakery"}

Heap(kind) ==
  CASE kind = "lamport" -> L!Heap [] kind = "fastforward" -> FF!Heap [] kind = "batchqueue" -> BQ!Heap
    [] kind = "mcringbuffer" -> MC!Heap [] kind = "michael-scott" -> MS!Heap [] kind = "tsigas-zhang" -> TZ!Heap
    [] kind = "two-nulls" -> TN!Heap [] OTHER -> LB!Heap(HasBakery(kind), HasTwoLocks(kind))

Keeps(kind, p) ==
  CASE kind = "lamport" -> L!Keeps(p) [] kind = "fastforward" -> FF!Keeps(p) [] kind = "batchqueue" -> BQ!Keeps(p)
    [] kind = "mcringbuffer" -> MC!Keeps(p) [] kind \in {"michael-scott", "tsigas-zhang", "two-nulls"} -> Null
    [] OTHER -> LB!Keeps(p, HasBakery(kind), HasTwoLocks(kind))

Begin(call, own) ==
  CASE top = "lamport" -> L!Begin(call, own) [] top = "fastforward" -> FF!Begin(call, own)
    [] top = "batchqueue" -> BQ!Begin(call, own) [] top = "mcringbuffer" -> MC!Begin(call, own)
    [] top = "michael-scott" -> MS!Begin(call, own) [] top = "tsigas-zhang" -> TZ!Begin(call, own)
    [] top = "two-nulls" -> TN!Begin(call, own) [] OTHER -> LB!Begin(call, own)

ItemOf(n) == node[n].item

After(frame, got) ==
  LET at == frame.at
      v == frame.v
  IN CASE v = Null -> Done
       [] top = "lamport" -> L!After(at, v, got) [] top = "fastforward" -> FF!After(at, v, got)
       [] top = "batchqueue" -> BQ!After(at, v, got) [] top = "mcringbuffer" -> MC!After(at, v, got)
       [] top = "michael-scott" -> MS!After(at, v, got, ItemOf) [] top = "tsigas-zhang" -> TZ!After(at, v, got)
       [] top = "two-nulls" -> TN!After(at, v, got) [] OTHER -> LB!After(at, v, got, ItemOf)

Apply(state, call) ==
  CASE top = "batchqueue" -> InHalves(state, call) [] top = "mcringbuffer" -> InBatches(state, call)
    [] top \in Linked \cup {"two-nulls"} -> Unbounded(state, call) [] OTHER -> Bounded(state, call)

Init == \E scenario \in Scenarios : Starts(Heap(scenario.kind), scenario.kind, scenario.scripts, NoItems, LAMBDA p : Keeps(scenario.kind, p))

Step(p) == Runs(p, Begin, After, Apply, {})

(* What follows from a step of the Java alone. *)
Follow(p) == Followed(p, Apply)

Next == (\E p \in Procs : Step(p)) \/ (Finished /\ UNCHANGED vars)

Spec == Init /\ [][Next]_vars

IsStuck(p) == ~CanMove(p, After)
NoneWaits == NobodyWaits(After)

(* Only the lock-based queues may count on every process to keep stepping. *)
NonBlockingSpec == Spec /\ ([]<>(\A p \in Procs : IsStuck(p)) \/ SomebodyMoves)
BlockingSpec    == Spec /\ \A p \in Procs : []<>IsStuck(p) \/ []<><<Moves(p)>>_Places

-----------------------------------------------------------------------------
TypeOK ==
  LET own == {kept[p] : p \in Procs}
      labels == {pc[p] : p \in Procs} \ {"Call", "Done"}
      \* TLC cannot compare a Boolean with an item.
      IsResult(value) == ToString(value) \in {"TRUE", "FALSE"} \/ value \in ItemsOrNull
  IN /\ top \in OneToOne \cup Linked \cup {"tsigas-zhang", "two-nulls"}
     /\ CASE top = "lamport" -> L!Typed(node, own, labels) [] top = "fastforward" -> FF!Typed(node, own, labels)
          [] top = "batchqueue" -> BQ!Typed(node, own, labels) [] top = "mcringbuffer" -> MC!Typed(node, own, labels)
          [] top = "michael-scott" -> MS!Typed(node, own, labels) [] top = "tsigas-zhang" -> TZ!Typed(node, own, labels)
          [] top = "two-nulls" -> TN!Typed(node, own, labels)
          [] OTHER -> LB!Typed(node, own, labels, HasBakery(top), HasTwoLocks(top))
     /\ script \in [Procs -> Seq([kind : {"offer", "poll", "flush"}, key : {0}, id : Items])]
     /\ StacksAreTyped
     /\ \A p \in Procs : Len(result[p]) = 0 \/ (Len(result[p]) = 1 /\ IsResult(result[p][1]))
     /\ \A way \in possible : /\ way.state \in [items : Seq(Items), hidden : 0..Len(way.state.items), unfreed : 0..(Batch - 1)]
                              /\ \A p \in DOMAIN way.results : p \in Procs /\ IsResult(way.results[p])
     /\ reshaped \in BOOLEAN

-----------------------------------------------------------------------------
(* Order: each queue is linearizable, with respect to its own sequential specification. *)

LamportIsFifo         == top = "lamport" => Linearizable
FastForwardIsFifo     == top = "fastforward" => Linearizable
BatchQueueLagsInOrder == top = "batchqueue" => Linearizable
RingLagsInOrder       == top = "mcringbuffer" => Linearizable
MichaelScottIsFifo    == top = "michael-scott" => Linearizable
TsigasZhangIsFifo     == top = "tsigas-zhang" => Linearizable
OneLockIsFifo         == top \in {"one-lock-spin", "one-lock-bakery"} => Linearizable
TwoLockIsFifo         == HasTwoLocks(top) => Linearizable

(* False: a stalled offer can fill a slot that is empty for a second time, and its item is lost or comes out of turn. *)
NoFillSuffersAba == top = "two-nulls" => Linearizable

-----------------------------------------------------------------------------
(* Contents. *)

RECURSIVE ItemsAfter(_)
ItemsAfter(n) == IF node[n].next = Null THEN {} ELSE {<<node[n].next, ItemOf(node[n].next)>>} \cup ItemsAfter(node[n].next)

ItemIn(slot) == IF top = "tsigas-zhang" THEN slot.item ELSE slot

(* Each item that the queue holds, with its place. *)
Stored ==
  IF top \in Linked THEN ItemsAfter(node[Queue].head)
  ELSE {pair \in {<<i, ItemIn(node[Slots][i])>> : i \in DOMAIN node[Slots]} : pair[2] # Null}

Quiescent == \A p \in Procs : ~Busy(p)

(* Between operations it holds, once each, the items that were accepted and not returned. *)
NothingIsLostOrDuplicated ==
  Quiescent => \E way \in possible : /\ Len(way.state.items) = Cardinality(Stored)
                                     /\ {way.state.items[i] : i \in DOMAIN way.state.items} = {pair[2] : pair \in Stored}

CapacityIsKept ==
  top \notin Linked =>
    /\ Cardinality(Stored) <= Capacity
    /\ \A p \in Procs : pc[p] \in {"PutItem", "Fill"} /\ Writes(Frame(p)) => ItemIn(Held(Frame(p))) = Null

-----------------------------------------------------------------------------
(* Progress. *)

(* No loop: the accesses of any operation come in this order.  Only a BatchQueue's offer may pass a half both first and last. *)
Order == <<"ReadHead", "ReadTail", "ReadReady", "TestSlot", "PutItem", "TakeItem", "ClearSlot", "TestReady", "SetReady",
           "WriteTail", "WriteHead", "ClearReady">>

Stage(p) == (CHOOSE i \in DOMAIN Order : Order[i] = pc[p])
              - IF \E i \in DOMAIN stack[p] : stack[p][i].does = "wait" /\ stack[p][i].at = "MadeRoom" THEN Len(Order) ELSE 0

IsWaitFree == []NoneWaits /\ [][\A p \in Procs : Busy(p) /\ Busy(p)' /\ Moves(p) => Stage(p)' > Stage(p)]_Places

IsLockFree == []NoneWaits /\ <>Finished

IsDeadlockFree == <>Finished

-----------------------------------------------------------------------------
(* Locks. *)

Inside(p) == pc[p] \in {"ReadTail", "Link", "WriteTail", "ReadHead", "ReadFirst", "WriteHead", "Unlock"}

LocksExclude ==
  \A p, q \in Procs : p # q /\ Inside(p) /\ Inside(q) => HasTwoLocks(top) /\ Operation(p).kind # Operation(q).kind

-----------------------------------------------------------------------------
(* Witnesses. *)

Refused == \E p \in Procs : result[p] # <<>> /\ p = 1 /\ result[p][1] = FALSE
Undecided == \E one, other \in possible : one # other

LamportWraps == top = "lamport" /\ node[Queue].tail < node[Queue].head /\ Cardinality(Stored) = Capacity
FastForwardIsFull == top = "fastforward" /\ Refused
BatchQueueFlushesAPart == top = "batchqueue" /\ Somebody("SetReady", LAMBDA f : f.new < BQ!Half)
RingIsFullOfUnfreedSlots == top = "mcringbuffer" /\ Refused /\ Quiescent /\ Cardinality(Stored) < Capacity
SomeoneMovesAnothersTail ==
  top = "michael-scott" /\ \E p \in Procs : pc[p] = "MoveTail" /\ Writes(Frame(p)) /\ Operation(p).kind = "poll"
SomeFillComesALapLate ==
  top = "tsigas-zhang" /\ Somebody("Fill", LAMBDA f : Held(f).item = Null /\ Held(f).position > f.old.position)
TsigasZhangIsFull == top = "tsigas-zhang" /\ \E p \in Procs : pc[p] = "SeekRoom" /\ Held(Frame(p)).position < Frame(p).v.at
SomeFillFails == Somebody("Fill", LAMBDA f : ~Writes(f))
OneLockOrderIsUndecided == top = "one-lock-bakery" /\ Undecided
BothEndsAreInUse == HasTwoLocks(top) /\ Cardinality({p \in Procs : Inside(p)}) = 2
SomeItemsRemain == Finished /\ Cardinality(Stored) > 1
SomeOfferIsRefused == top \in OneToOne /\ Refused
SomeoneWaitsItsTurn == \E p \in Procs : pc[p] = "AwaitTurn" /\ Waits(p, After)
SomeNumbersTie == Somebody("AwaitTurn", LAMBDA f : Held(f) = f.v.number)
=============================================================================
