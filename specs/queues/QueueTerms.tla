----------------------------- MODULE QueueTerms -----------------------------
(***************************************************************************)
(* What the queues' specifications share.  Each queue has a module of its  *)
(* own, which says:                                                        *)
(*                                                                         *)
(* - Heap: its shared objects at the start;                                *)
(* - Keeps(p): what a process keeps privately between operations;          *)
(* - Begin(call, kept) and After(at, v, got): its code, in the language of *)
(*   Accesses;                                                             *)
(* - Typed(heap, kept, labels): what its objects may hold, what its        *)
(*   processes may keep, and the labels that they may be at.               *)
(*                                                                         *)
(* The item that an offer stores is its call's id.  offer returns whether  *)
(* there was room, and poll an item or Null.                               *)
(***************************************************************************)
EXTENDS Integers, TLC, Accesses

CONSTANTS Null,
          Capacity,   \* of the bounded queues
          Batch       \* MCRingBuffer's

Queue == "queue"
Slots == "slots"

EmptyArray(size) == Slots :> [i \in 0..(size - 1) |-> Null]

(* A linked queue starts with a dummy node.  Any other is named for its item. *)
Dummy == "dummy"
NodeFor(item) == ToString(item)
NewNode(item) == NodeFor(item) :> [item |-> item, next |-> Null]
EmptyList == (Queue :> [head |-> Dummy, tail |-> Dummy]) @@ (Dummy :> [item |-> Null, next |-> Null])

Items == Nat
ItemsOrNull == Items \cup {Null}

(* The objects with these names are the queue and the nodes of its list. *)
IsList(heap, names) ==
  LET nodes == names \ {Queue}
  IN /\ heap[Queue] \in [head : nodes, tail : nodes]
     /\ \A n \in nodes : heap[n] \in [item : IF n = Dummy THEN {Null} ELSE Items, next : nodes \cup {Null}]
=============================================================================
