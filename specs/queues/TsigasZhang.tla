----------------------------- MODULE TsigasZhang ----------------------------
(***************************************************************************)
(* The array queue of Tsigas and Zhang, section 3.2.2.  An operation walks *)
(* on from the head or the tail to the slot whose turn it is, and takes    *)
(* effect by one compare-and-set there.  Only every second one moves the   *)
(* head or the tail.                                                       *)
(*                                                                         *)
(* The original tells a slot's turns apart by two values for "empty", and  *)
(* so can suffer ABA: see TwoNulls.  Here positions never wrap, and a slot *)
(* says which one it stands for.  That also does away with the original's  *)
(* checks that the head and the tail have not moved.                       *)
(***************************************************************************)
EXTENDS QueueTerms

Cell(position, item) == [position |-> position, item |-> item]

Heap == (Queue :> [head |-> 0, tail |-> 0]) @@ (Slots :> [i \in 0..(Capacity - 1) |-> Cell(i, Null)])

Keeps(p) == Null

Look(label, v) == Read(label, Slots, v.at % Capacity, v)
Onward(label, v) == Look(label, [v EXCEPT !.at = @ + 1])

Lazily(label, field, v) == IF v.at % 2 = 1 THEN Cas(label, Queue, field, v.from, v.at + 1, Null) ELSE Done

Begin(call, unused) ==
  IF call.kind = "offer" THEN Read("ReadTail", Queue, "tail", [item |-> call.id]) ELSE Read("ReadHead", Queue, "head", <<>>)

After(at, v, got) ==
  CASE at = "ReadTail" -> Look("SeekRoom", [item |-> v.item, from |-> got, at |-> got])
    [] at = "SeekRoom" ->
         IF got.position < v.at THEN Finish(FALSE, Null)
         ELSE IF got.position > v.at \/ got.item # Null THEN Onward(at, v)
         ELSE Cas("Fill", Slots, v.at % Capacity, got, Cell(v.at, v.item), v)
    [] at = "Fill" -> IF got THEN Lazily("MoveTail", "tail", v) \o Finish(TRUE, Null) ELSE Onward("SeekRoom", v)

    [] at = "ReadHead" -> Look("SeekItem", [item |-> Null, from |-> got, at |-> got])
    [] at = "SeekItem" ->
         IF got.position > v.at THEN Onward(at, v)
         ELSE IF got.item = Null THEN Finish(Null, Null)
         ELSE Cas("Empty", Slots, v.at % Capacity, got, Cell(v.at + Capacity, Null), [v EXCEPT !.item = got.item])
    [] at = "Empty" ->
         IF got THEN Lazily("MoveHead", "head", v) \o Finish(v.item, Null) ELSE Onward("SeekItem", [v EXCEPT !.item = Null])

Typed(heap, kept, labels) ==
  /\ heap \in [queue : [head : Nat, tail : Nat], slots : [0..(Capacity - 1) -> [position : Nat, item : ItemsOrNull]]]
  /\ \A i \in DOMAIN heap[Slots] : heap[Slots][i].position % Capacity = i
  /\ kept = {Null}
  /\ labels \subseteq {"ReadTail", "SeekRoom", "Fill", "MoveTail", "ReadHead", "SeekItem", "Empty", "MoveHead"}
=============================================================================
