----------------------------- MODULE FastForward ----------------------------
(***************************************************************************)
(* FastForward, section 3.2.1.  Head and tail are private, and the slots   *)
(* themselves say whose turn it is: an empty one is the producer's.  The   *)
(* chapter leaves out the delay that keeps the two apart, and so do we.    *)
(***************************************************************************)
EXTENDS QueueTerms

Succ(i) == (i + 1) % Capacity

Heap == EmptyArray(Capacity)

Keeps(p) == 0

Begin(call, own) ==
  IF call.kind = "offer" THEN Read("TestSlot", Slots, own, [item |-> call.id, tail |-> own])
  ELSE Read("TakeItem", Slots, own, [head |-> own])

After(at, v, got) ==
  CASE at = "TestSlot" ->
         IF got # Null THEN Finish(FALSE, v.tail) ELSE Write("PutItem", Slots, v.tail, v.item, Null) \o Finish(TRUE, Succ(v.tail))

    [] at = "TakeItem" ->
         IF got = Null THEN Finish(Null, v.head) ELSE Write("ClearSlot", Slots, v.head, Null, Null) \o Finish(got, Succ(v.head))

Typed(heap, kept, labels) ==
  /\ heap \in [slots : [0..(Capacity - 1) -> ItemsOrNull]]
  /\ kept \subseteq 0..(Capacity - 1)
  /\ labels \subseteq {"TestSlot", "PutItem", "TakeItem", "ClearSlot"}
=============================================================================
