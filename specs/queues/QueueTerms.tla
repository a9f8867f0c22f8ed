----------------------------- MODULE QueueTerms -----------------------------
(***************************************************************************)
(* What the queues' specifications share.  Each queue has a module of its  *)
(* own, which says:                                                        *)
(*                                                                         *)
(* - Heap: its shared objects at the start;                                *)
(* - Keeps(p): what a process keeps privately between operations;          *)
(* - Begin(call, kept) and After(at, v, got): its code, in the language of *)
(*   Accesses.                                                             *)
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
=============================================================================
