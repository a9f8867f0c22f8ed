---------------------------- MODULE LamportProof ----------------------------
(***************************************************************************)
(* Lamport's queue keeps order and loses nothing, at any capacity and for  *)
(* scripts of any length.  QueueEffects says how that is stated.           *)
(*                                                                         *)
(* The slots from the head up to the tail hold the sequential queue.  Each *)
(* side is done with a slot before it moves its index past it, and what    *)
(* the other side does meanwhile only gives it more room or more items.    *)
(***************************************************************************)
EXTENDS RingEffects

ASSUME Scenarios \subseteq RingScenarios("lamport")

Size == Capacity + 1
HeadSlot == node[Queue].head
TailSlot == node[Queue].tail
NextSlot(slot) == Ahead(slot, 1, Size)

(* A call takes effect when it writes its own index.  One that is refused does so when it reads the other's. *)
TakesEffect(p) ==
  \/ pc[p] \in {"WriteTail", "WriteHead"}
  \/ pc[p] = "ReadHead" /\ NextSlot(TailSlot) = HeadSlot
  \/ pc[p] = "ReadTail" /\ HeadSlot = TailSlot

WatchedSpec == WatchedInit /\ [][(\E p \in Procs : WatchedStep(p, TakesEffect)) \/ (Finished /\ UNCHANGED watched)]_watched

-----------------------------------------------------------------------------
(* The invariant. *)

(* Both indexes stay in the ring, and each side is at a label of its own. *)
RingIsTyped ==
  /\ top = "lamport"
  /\ node \in [queue : [head : 0..Capacity, tail : 0..Capacity], slots : [0..Capacity -> Int \cup {Null}]]
  /\ pc \in {"Call", "Done", "ReadHead", "PutItem", "WriteTail"} \X {"Call", "Done", "ReadTail", "TakeItem", "ClearSlot", "WriteHead"}

(* An index moves on by one just when an item joins or leaves the sequential queue. *)
TailIsLengthAhead == TailSlot = Ahead(HeadSlot, Length, Size)

(* The producer has seen that there is room, and nobody else can use that up. *)
ProducerHasRoom == pc[Producer] \in {"PutItem", "WriteTail"} => Length < Capacity

(* The consumer has seen that there is an item, and nobody else can take it. *)
ConsumerHasAnItem == pc[Consumer] \in {"TakeItem", "ClearSlot", "WriteHead"} => Length > 0

(***************************************************************************)
(* From the head on, the ring holds the sequential queue's items in order, *)
(* and is otherwise empty.  A slot differs from that only for one step:    *)
(* when it has been cleared or filled, and the index has yet to pass it.   *)
(***************************************************************************)
RingHoldsTheItems ==
  \A slot \in 0..Capacity :
    node[Slots][slot] = IF slot = HeadSlot /\ pc[Consumer] = "WriteHead" THEN Null
                        ELSE IF slot = TailSlot /\ pc[Producer] = "WriteTail" THEN Operation(Producer).id
                        ELSE ItemAt(Place(slot, HeadSlot, Size))

(* Each side alone writes its index, so its private copy is right. *)
CopiesAreRight == kept = <<TailSlot, HeadSlot>>

Publish == Write("WriteTail", Queue, "tail", NextSlot(TailSlot), Null) \o Finish(TRUE, NextSlot(TailSlot))
Release == Write("WriteHead", Queue, "head", NextSlot(HeadSlot), Null) \o Finish(Head(queue.items), NextSlot(HeadSlot))

Code(p) ==
  CASE pc[p] = "ReadHead"  -> L!Begin(Operation(p), TailSlot)
    [] pc[p] = "PutItem"   -> Write("PutItem", Slots, TailSlot, Operation(p).id, Null) \o Publish
    [] pc[p] = "WriteTail" -> Publish
    [] pc[p] = "ReadTail"  -> L!Begin(Operation(p), HeadSlot)
    [] pc[p] = "TakeItem"  -> Read("TakeItem", Slots, HeadSlot, [head |-> HeadSlot])
    [] pc[p] = "ClearSlot" -> Write("ClearSlot", Slots, HeadSlot, Null, Null) \o Release
    [] pc[p] = "WriteHead" -> Release
    [] OTHER               -> <<>>

(* What each side has left to run follows from its label.  The item that the consumer has taken is the oldest. *)
StacksFollowTheLabels == stack = <<Code(Producer), Code(Consumer)>>

RingIsTheQueue ==
  /\ RingIsTyped /\ RolesAreKept /\ QueueIsPlain /\ NothingIsDue /\ CallsAreScripted
  /\ LengthIsBounded /\ TailIsLengthAhead /\ ProducerHasRoom /\ ConsumerHasAnItem /\ RingHoldsTheItems
  /\ CopiesAreRight /\ StacksFollowTheLabels

-----------------------------------------------------------------------------
LamportActsAsTheSequentialQueue ==
  /\ [][ResultsAreDue(TakesEffect)]_watched
  /\ []NoEffectIsRepeated(TakesEffect)
  /\ [](LengthIsBounded /\ RingHoldsTheItems)

(* For TLC. *)
FewScenarios == FiveCallsEach("lamport")
=============================================================================
