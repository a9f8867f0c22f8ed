-------------------------- MODULE SequentialQueues --------------------------
(***************************************************************************)
(* What the queues do when their operations take turns.  The batching      *)
(* queues are no FIFO queues, since a poll can return Null while there are *)
(* items.  Theirs are weaker: the newest few items are hidden from the     *)
(* consumer, and in MCRingBuffer a few slots that have been emptied are    *)
(* not yet freed.                                                          *)
(***************************************************************************)
EXTENDS QueueTerms

NoItems == [items |-> <<>>, hidden |-> 0, unfreed |-> 0]

Gives(state, result) == [state |-> state, result |-> result]

Offered(state, call) == [state EXCEPT !.items = Append(@, call.id)]

Polled(state) == IF Len(state.items) = state.hidden THEN Gives(state, Null) ELSE Gives([state EXCEPT !.items = Tail(@)], Head(state.items))

Unbounded(state, call) == IF call.kind = "poll" THEN Polled(state) ELSE Gives(Offered(state, call), TRUE)

Bounded(state, call) == IF call.kind = "offer" /\ Len(state.items) = Capacity THEN Gives(state, FALSE) ELSE Unbounded(state, call)

(* The hidden items are shown when they fill a half or are flushed, but only if the consumer has taken all others. *)
InHalves(state, call) ==
  LET Shown(s) == IF Len(s.items) = s.hidden THEN [s EXCEPT !.hidden = 0] ELSE s
      IfFull(s) == IF s.hidden = Capacity \div 2 THEN Shown(s) ELSE s
  IN CASE call.kind = "poll"  -> Polled(state)
       [] call.kind = "flush" -> Gives(Shown(state), Shown(state).hidden = 0)
       [] IfFull(state).hidden = Capacity \div 2 -> Gives(state, FALSE)
       [] OTHER -> Gives(IfFull([Offered(IfFull(state), call) EXCEPT !.hidden = @ + 1]), TRUE)

(* Fewer than Batch items are hidden, and fewer than Batch slots unfreed. *)
InBatches(state, call) ==
  CASE call.kind = "flush" -> Gives([state EXCEPT !.hidden = 0], TRUE)
    [] call.kind = "poll" ->
         LET polled == Polled(state) IN IF polled.result = Null THEN polled ELSE [polled EXCEPT !.state.unfreed = (@ + 1) % Batch]
    [] Len(state.items) + state.unfreed = Capacity -> Gives(state, FALSE)
    [] OTHER -> Gives([Offered(state, call) EXCEPT !.hidden = (@ + 1) % Batch], TRUE)
=============================================================================
