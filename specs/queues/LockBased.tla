------------------------------ MODULE LockBased -----------------------------
(***************************************************************************)
(* The lock-based queue of Michael and Scott, section 3.2.2.  A dummy node *)
(* keeps offers and polls apart, so each end can have its own lock.  With  *)
(* one lock, both ends use the head's.  A process keeps its own number,    *)
(* and which locks to use.                                                 *)
(***************************************************************************)
EXTENDS Locks

Heap(bakery, two) ==
  LET Of(lock) == IF bakery THEN BakeryHeap(lock) ELSE SpinHeap(lock)
  IN EmptyList @@ Of("headLock") @@ IF two THEN Of("tailLock") ELSE <<>>

Keeps(p, bakery, two) == [self |-> p, bakery |-> bakery, tailLock |-> IF two THEN "tailLock" ELSE "headLock"]

Acquire(lock, own) == IF own.bakery THEN BakeryAcquire(lock, own.self) ELSE SpinAcquire(lock)
Release(lock, own) == IF own.bakery THEN BakeryRelease(lock, own.self) ELSE SpinRelease(lock)

Begin(call, own) ==
  IF call.kind = "offer" THEN Acquire(own.tailLock, own) \o Read("ReadTail", Queue, "tail", [item |-> call.id, own |-> own])
  ELSE Acquire("headLock", own) \o Read("ReadHead", Queue, "head", own)

After(at, v, got, ItemOf(_)) ==
  CASE at = "ReadTail" ->
         Making(Write("Link", got, "next", NodeFor(v.item), Null), NewNode(v.item))
           \o Write("WriteTail", Queue, "tail", NodeFor(v.item), Null) \o Release(v.own.tailLock, v.own) \o Finish(TRUE, v.own)
    [] at = "ReadHead"  -> Read("ReadFirst", got, "next", v)
    [] at = "ReadFirst" ->
         IF got = Null THEN Release("headLock", v) \o Finish(Null, v)
         ELSE Write("WriteHead", Queue, "head", got, Null) \o Release("headLock", v) \o Finish(ItemOf(got), v)
    [] OTHER -> Locking(at, v, got)

Typed(heap, kept, labels, bakery, two) ==
  LET locks == IF two THEN {"headLock", "tailLock"} ELSE {"headLock"}
      ObjectsOf(lock) == IF bakery THEN {Choosing(lock), Number(lock)} ELSE {lock}
  IN /\ IsList(heap, DOMAIN heap \ UNION {ObjectsOf(lock) : lock \in locks})
     /\ \A lock \in locks : IF bakery THEN heap[Choosing(lock)] \in [1..N -> BOOLEAN] /\ heap[Number(lock)] \in [1..N -> Nat]
                            ELSE heap[lock] \in [held : BOOLEAN]
     /\ kept \subseteq [self : 1..N, bakery : {bakery}, tailLock : locks]
     /\ labels \subseteq {"ReadTail", "Link", "WriteTail", "ReadHead", "ReadFirst", "WriteHead", "Unlock"}
                           \cup IF bakery THEN {"StartChoosing", "ReadNumber", "TakeNumber", "EndChoosing", "AwaitChoice", "AwaitTurn"}
                                ELSE {"TestLock", "TakeLock"}
=============================================================================
