------------------------------ MODULE TwoNulls ------------------------------
(***************************************************************************)
(* The queue of Tsigas and Zhang with its two values for "empty".  No Java *)
(* goes with it: it is here to settle whether that design can suffer ABA.  *)
(* The chapter gives no code and their paper was not at hand, so it is the *)
(* algorithm as public implementations have it.                            *)
(*                                                                         *)
(* A slot has an item or none, and a bit that flips each time that it is   *)
(* emptied.  head is the slot before the first item.                       *)
(***************************************************************************)
EXTENDS QueueTerms

Size == Capacity + 2
Succ(i) == (i + 1) % Size

Cell(bit, item) == [bit |-> bit, item |-> item]

Heap == (Queue :> [head |-> 0, tail |-> 1]) @@ (Slots :> [i \in 0..(Size - 1) |-> Cell(IF i = 0 THEN 1 ELSE 0, Null)])

Keeps(p) == Null

Offer(item) == Read("ReadTail", Queue, "tail", [item |-> item])
Poll == Read("ReadHead", Queue, "head", <<>>)

SeeTail(label, v) == Read(label, Queue, "tail", v)
SeeHead(label, v) == Read(label, Queue, "head", v)
Look(label, v, at) == Read(label, Slots, at, [v EXCEPT !.at = at])

Begin(call, unused) == IF call.kind = "offer" THEN Offer(call.id) ELSE Poll

After(at, v, got) ==
  CASE at = "ReadTail" -> Look("SeekRoom", [item |-> v.item, from |-> got, at |-> got, cell |-> Null], got)
    [] at = "SeekRoom" -> SeeTail(IF got.item # Null THEN "TailInWalk" ELSE "TailAfterWalk", [v EXCEPT !.cell = got])
    [] at \in {"TailInWalk", "TailAfterWalk", "TailBeforeFill"} ->
         IF got # v.from THEN Offer(v.item)
         ELSE IF at = "TailBeforeFill" THEN Cas("Fill", Slots, v.at, v.cell, Cell(v.cell.bit, v.item), v)
         ELSE SeeHead(IF at = "TailInWalk" THEN "MeetsHead" ELSE "TestFull", v)
    [] at = "MeetsHead" -> IF got = Succ(v.at) THEN SeeTail("TailAfterWalk", v) ELSE Look("SeekRoom", v, Succ(v.at))
    [] at = "TestFull"  -> IF got = Succ(v.at) THEN Look("AfterHead", [v EXCEPT !.from = got], Succ(got)) ELSE SeeTail("TailBeforeFill", v)
    [] at = "AfterHead" ->
         IF got.item # Null THEN Finish(FALSE, Null) ELSE Cas("MoveHead", Queue, "head", v.from, v.at, Null) \o Offer(v.item)
    [] at = "Fill" ->
         IF ~got THEN Offer(v.item)
         ELSE (IF Succ(v.at) % 2 = 0 THEN Cas("MoveTail", Queue, "tail", v.from, Succ(v.at), Null) ELSE Done) \o Finish(TRUE, Null)

    [] at = "ReadHead" -> Look("SeekItem", [from |-> got, at |-> got, cell |-> Null], Succ(got))
    [] at = "SeekItem" -> SeeHead("HeadInWalk", [v EXCEPT !.cell = got])
    [] at = "HeadInWalk" -> IF got # v.from THEN Poll ELSE SeeTail("MeetsTail", v)
    [] at = "MeetsTail" ->
         IF v.cell.item = Null THEN (IF got = v.at THEN Finish(Null, Null) ELSE Look("SeekItem", v, Succ(v.at)))
         ELSE IF got = v.at THEN Cas("MoveTail", Queue, "tail", v.at, Succ(v.at), Null) \o Poll
         ELSE SeeHead("HeadBeforeEmpty", v)
    [] at = "HeadBeforeEmpty" -> IF got # v.from THEN Poll ELSE Cas("Empty", Slots, v.at, v.cell, Cell(1 - v.cell.bit, Null), v)
    [] at = "Empty" ->
         IF ~got THEN Poll
         ELSE (IF v.at % 2 = 0 THEN Cas("MoveHead", Queue, "head", v.from, v.at, Null) ELSE Done) \o Finish(v.cell.item, Null)

Typed(heap, kept, labels) ==
  /\ heap \in [queue : [head : 0..(Size - 1), tail : 0..(Size - 1)],
               slots : [0..(Size - 1) -> [bit : {0, 1}, item : ItemsOrNull]]]
  /\ kept = {Null}
  /\ labels \subseteq {"ReadTail", "SeekRoom", "TailInWalk", "MeetsHead", "TailAfterWalk", "TestFull", "AfterHead", "TailBeforeFill",
                       "Fill", "MoveTail", "ReadHead", "SeekItem", "HeadInWalk", "MeetsTail", "HeadBeforeEmpty", "Empty", "MoveHead"}
=============================================================================
