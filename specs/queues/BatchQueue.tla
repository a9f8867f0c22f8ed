----------------------------- MODULE BatchQueue -----------------------------
(***************************************************************************)
(* BatchQueue, section 3.2.1.  The producer fills one half of the array    *)
(* while the consumer empties the other, and one word passes a half        *)
(* between them.                                                           *)
(*                                                                         *)
(* Modelling choices                                                       *)
(*                                                                         *)
(* - That word, ready, is the number of items in the half, and not a flag, *)
(*   so that a flush can pass a part of one.                               *)
(* - Nobody waits.  A full half that cannot yet be passed stays with the   *)
(*   producer until its next offer or flush.                               *)
(***************************************************************************)
EXTENDS QueueTerms

Half == Capacity \div 2

Heap == (Queue :> [ready |-> 0]) @@ EmptyArray(Capacity)

(* Where its half starts, and how many items it has put or taken there.  The consumer also knows how many there are. *)
Keeps(p) == [start |-> 0, count |-> 0, size |-> 0]

Switched(own) == [start |-> Half - own.start, count |-> 0, size |-> 0]

(* Returns what the producer then keeps. *)
Pass(own) == Read("TestReady", Queue, "ready", own)

Put(item, own) ==
  LET more == [own EXCEPT !.count = @ + 1]
  IN Write("PutItem", Slots, own.start + own.count, item, Null)
       \o IF more.count = Half THEN Pass(more) \o Then("Put", own) ELSE Finish(TRUE, more)

TakeNext(own) == Read("TakeItem", Slots, own.start + own.count, own)

Begin(call, own) ==
  CASE call.kind = "offer" -> IF own.count = Half THEN Pass(own) \o Then("MadeRoom", [item |-> call.id]) ELSE Put(call.id, own)
    [] call.kind = "flush" -> IF own.count = 0 THEN Finish(TRUE, own) ELSE Pass(own) \o Then("Flushed", own)
    [] call.kind = "poll"  -> IF own.size = 0 THEN Read("ReadReady", Queue, "ready", own) ELSE TakeNext(own)

After(at, v, got) ==
  CASE at = "TestReady" -> IF got # 0 THEN Return(v) ELSE Write("SetReady", Queue, "ready", v.count, Null) \o Return(Switched(v))
    [] at = "MadeRoom"  -> IF got.count = Half THEN Finish(FALSE, got) ELSE Put(v.item, got)
    [] at = "Put"       -> Finish(TRUE, got)
    [] at = "Flushed"   -> Finish(got.count = 0, got)
    [] at = "ReadReady" -> IF got = 0 THEN Finish(Null, v) ELSE TakeNext([v EXCEPT !.size = got])
    [] at = "TakeItem"  ->
         Write("ClearSlot", Slots, v.start + v.count, Null, Null)
           \o IF v.count + 1 < v.size THEN Finish(got, [v EXCEPT !.count = @ + 1])
              ELSE Write("ClearReady", Queue, "ready", 0, Null) \o Finish(got, Switched(v))

Typed(heap, kept, labels) ==
  /\ heap \in [queue : [ready : 0..Half], slots : [0..(Capacity - 1) -> ItemsOrNull]]
  /\ kept \subseteq [start : {0, Half}, count : 0..Half, size : 0..Half]
  /\ labels \subseteq {"PutItem", "TestReady", "SetReady", "ReadReady", "TakeItem", "ClearSlot", "ClearReady"}
=============================================================================
