---------------------------- MODULE MCRingBuffer ----------------------------
(***************************************************************************)
(* MCRingBuffer, section 3.2.1.  It is Lamport's ring, but each side       *)
(* publishes its index only after a batch of operations, and reads the     *)
(* other's only when its last sight of that would stop it.  A flush        *)
(* publishes the tail at once.                                             *)
(***************************************************************************)
EXTENDS QueueTerms

Succ(i) == (i + 1) % (Capacity + 1)

Heap == (Queue :> [head |-> 0, tail |-> 0]) @@ EmptyArray(Capacity + 1)

(* Its own index, the other's as it last saw that, and how many operations it has not published. *)
Keeps(p) == [index |-> 0, seen |-> 0, unsaid |-> 0]

Publish(label, field, result, own) == Write(label, Queue, field, own.index, Null) \o Finish(result, [own EXCEPT !.unsaid = 0])

Advance(label, field, result, own) ==
  LET moved == [own EXCEPT !.index = Succ(@), !.unsaid = @ + 1]
  IN IF moved.unsaid = Batch THEN Publish(label, field, result, moved) ELSE Finish(result, moved)

Put(item, own) == Write("PutItem", Slots, own.index, item, Null) \o Advance("WriteTail", "tail", TRUE, own)

TakeNext(own) == Read("TakeItem", Slots, own.index, own)

Begin(call, own) ==
  CASE call.kind = "offer" ->
         IF Succ(own.index) = own.seen THEN Read("ReadHead", Queue, "head", [item |-> call.id, own |-> own]) ELSE Put(call.id, own)
    [] call.kind = "flush" -> Publish("WriteTail", "tail", TRUE, own)
    [] call.kind = "poll"  -> IF own.index = own.seen THEN Read("ReadTail", Queue, "tail", own) ELSE TakeNext(own)

After(at, v, got) ==
  CASE at = "ReadHead" -> IF Succ(v.own.index) = got THEN Finish(FALSE, v.own) ELSE Put(v.item, [v.own EXCEPT !.seen = got])
    [] at = "ReadTail" -> IF v.index = got THEN Finish(Null, v) ELSE TakeNext([v EXCEPT !.seen = got])
    [] at = "TakeItem" -> Write("ClearSlot", Slots, v.index, Null, Null) \o Advance("WriteHead", "head", got, v)

Typed(heap, kept, labels) ==
  /\ heap \in [queue : [head : 0..Capacity, tail : 0..Capacity], slots : [0..Capacity -> ItemsOrNull]]
  /\ kept \subseteq [index : 0..Capacity, seen : 0..Capacity, unsaid : 0..(Batch - 1)]
  /\ labels \subseteq {"ReadHead", "PutItem", "WriteTail", "ReadTail", "TakeItem", "ClearSlot", "WriteHead"}
=============================================================================
