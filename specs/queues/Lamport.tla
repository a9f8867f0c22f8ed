------------------------------- MODULE Lamport ------------------------------
(***************************************************************************)
(* Lamport's queue, for one producer and one consumer, as Chatterjee's     *)
(* thesis (2015) describes it in section 3.2.1.  The producer alone writes *)
(* tail, and the consumer alone head, so each keeps a copy of its own.     *)
(* One slot stays empty, to tell a full ring from an empty one.            *)
(***************************************************************************)
EXTENDS QueueTerms

Succ(i) == (i + 1) % (Capacity + 1)

Heap == (Queue :> [head |-> 0, tail |-> 0]) @@ EmptyArray(Capacity + 1)

Keeps(p) == 0

Begin(call, own) ==
  IF call.kind = "offer" THEN Read("ReadHead", Queue, "head", [item |-> call.id, tail |-> own])
  ELSE Read("ReadTail", Queue, "tail", [head |-> own])

After(at, v, got) ==
  CASE at = "ReadHead" ->
         IF Succ(v.tail) = got THEN Finish(FALSE, v.tail)
         ELSE Write("PutItem", Slots, v.tail, v.item, Null) \o Write("WriteTail", Queue, "tail", Succ(v.tail), Null)
                \o Finish(TRUE, Succ(v.tail))

    [] at = "ReadTail" -> IF v.head = got THEN Finish(Null, v.head) ELSE Read("TakeItem", Slots, v.head, v)

    [] at = "TakeItem" ->
         Write("ClearSlot", Slots, v.head, Null, Null) \o Write("WriteHead", Queue, "head", Succ(v.head), Null)
           \o Finish(got, Succ(v.head))

Typed(heap, kept, labels) ==
  /\ heap \in [queue : [head : 0..Capacity, tail : 0..Capacity], slots : [0..Capacity -> ItemsOrNull]]
  /\ kept \subseteq 0..Capacity
  /\ labels \subseteq {"ReadHead", "PutItem", "WriteTail", "ReadTail", "TakeItem", "ClearSlot", "WriteHead"}
=============================================================================
