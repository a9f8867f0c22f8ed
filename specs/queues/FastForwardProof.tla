-------------------------- MODULE FastForwardProof --------------------------
(***************************************************************************)
(* FastForward keeps order and loses nothing, at any capacity and for      *)
(* scripts of any length.  QueueEffects says how that is stated.           *)
(*                                                                         *)
(* The slots from the consumer's index on hold the sequential queue, and   *)
(* the rest are empty.  So the producer's slot is taken only if the queue  *)
(* is full, and the consumer's is empty only if the queue is.              *)
(***************************************************************************)
EXTENDS RingEffects

ASSUME Scenarios \subseteq RingScenarios("fastforward")

HeadSlot == kept[Consumer]
TailSlot == kept[Producer]
NextSlot(slot) == Ahead(slot, 1, Capacity)

(* A call takes effect when it writes its slot.  One that is refused does so when it reads it. *)
TakesEffect(p) ==
  \/ pc[p] \in {"PutItem", "ClearSlot"}
  \/ pc[p] = "TestSlot" /\ node[Slots][TailSlot] # Null
  \/ pc[p] = "TakeItem" /\ node[Slots][HeadSlot] = Null

WatchedSpec == WatchedInit /\ [][(\E p \in Procs : WatchedStep(p, TakesEffect)) \/ (Finished /\ UNCHANGED watched)]_watched

-----------------------------------------------------------------------------
(* The invariant. *)

Ring == 0..(Capacity - 1)

(* Both indexes stay in the ring, and each side is at a label of its own. *)
RingIsTyped ==
  /\ top = "fastforward"
  /\ node \in [slots : [Ring -> Int \cup {Null}]]
  /\ kept \in Ring \X Ring
  /\ pc \in {"Call", "Done", "TestSlot", "PutItem"} \X {"Call", "Done", "TakeItem", "ClearSlot"}

(* An index moves on by one just when an item joins or leaves the sequential queue. *)
TailIsLengthAhead == TailSlot = Ahead(HeadSlot, Length, Capacity)

(* The producer has seen an empty slot, and nobody else can fill it. *)
ProducerHasRoom == pc[Producer] = "PutItem" => Length < Capacity

(* The consumer has seen an item, and nobody else can take it. *)
ConsumerHasAnItem == pc[Consumer] = "ClearSlot" => Length > 0

(* From the head on, the ring holds the sequential queue's items in order, and is otherwise empty: both change in one step. *)
RingHoldsTheItems == \A slot \in Ring : node[Slots][slot] = ItemAt(Place(slot, HeadSlot, Capacity))

Code(p) ==
  CASE pc[p] \in {"TestSlot", "TakeItem"} -> FF!Begin(Operation(p), kept[p])
    [] pc[p] = "PutItem"   -> Write("PutItem", Slots, TailSlot, Operation(p).id, Null) \o Finish(TRUE, NextSlot(TailSlot))
    [] pc[p] = "ClearSlot" -> Write("ClearSlot", Slots, HeadSlot, Null, Null) \o Finish(Head(queue.items), NextSlot(HeadSlot))
    [] OTHER               -> <<>>

(* What each side has left to run follows from its label.  The item that the consumer has taken is the oldest. *)
StacksFollowTheLabels == stack = <<Code(Producer), Code(Consumer)>>

RingIsTheQueue ==
  /\ RingIsTyped /\ RolesAreKept /\ QueueIsPlain /\ NothingIsDue /\ CallsAreScripted
  /\ LengthIsBounded /\ TailIsLengthAhead /\ ProducerHasRoom /\ ConsumerHasAnItem /\ RingHoldsTheItems
  /\ StacksFollowTheLabels

-----------------------------------------------------------------------------
FastForwardActsAsTheSequentialQueue ==
  /\ [][ResultsAreDue(TakesEffect)]_watched
  /\ []NoEffectIsRepeated(TakesEffect)
  /\ [](LengthIsBounded /\ RingHoldsTheItems)

(* For TLC. *)
FewScenarios == FiveCallsEach("fastforward")
=============================================================================
