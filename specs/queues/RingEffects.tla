---------------------------- MODULE RingEffects -----------------------------
(***************************************************************************)
(* What the proofs of Lamport's queue and of FastForward share.  Process 1 *)
(* is the producer and process 2 the consumer, and they go round a ring of *)
(* slots.  In both queues a call takes effect at its last step.            *)
(***************************************************************************)
EXTENDS QueueEffects

ASSUME Capacity \in Nat \ {0}

Producer == 1
Consumer == 2

RingScenarios(kind) == [kind : {kind}, scripts : Calls({"offer"}) \X Calls({"poll"})]

(* For TLC. *)
FiveCallsEach(kind) == {[kind |-> kind, scripts |-> <<Script([i \in 1..5 |-> "offer"]), Script([i \in 1..5 |-> "poll"])>>]}

(* The slot that is so many after this one, for a distance of at most one lap. *)
Ahead(slot, distance, size) == IF slot + distance < size THEN slot + distance ELSE slot + distance - size

(* Counts round the ring: the head is at place 1, the slot after it at place 2, and so on. *)
Place(slot, head, size) == IF slot >= head THEN slot - head + 1 ELSE slot - head + 1 + size

(* The sequential queue's item at this place, or Null beyond its end. *)
ItemAt(place) == IF place <= Length THEN queue.items[place] ELSE Null

-----------------------------------------------------------------------------
(* The producer only offers, and the consumer only polls. *)
RolesAreKept ==
  /\ script \in NumberedCalls({"offer"}) \X NumberedCalls({"poll"})
  /\ result \in Seq(BOOLEAN) \X Seq(Int \cup {Null})

(* A call returns in the step at which it takes effect. *)
NothingIsDue == due = <<<<>>, <<>>>>

(* The sequential queue refuses an offer when it is full. *)
LengthIsBounded == Length <= Capacity

-----------------------------------------------------------------------------
(* Witnesses. *)

OfferIsRefused == Refused /\ Length = Capacity
PollIsRefused  == result[Consumer] = <<Null>>
=============================================================================
