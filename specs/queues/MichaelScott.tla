---------------------------- MODULE MichaelScott ----------------------------
(***************************************************************************)
(* The lock-free queue of Michael and Scott, section 3.2.2.  An offer      *)
(* links its node, and then moves the tail; anybody who finds the tail     *)
(* behind moves it first.  Nodes are collected and never reused, so        *)
(* pointers need no counters.  Freeing a node links it to itself, so that  *)
(* it keeps no other alive.                                                *)
(***************************************************************************)
EXTENDS QueueTerms

Heap == EmptyList

Keeps(p) == Null

Offer(item) == Read("ReadTail", Queue, "tail", [item |-> item])
Poll == Read("ReadHead", Queue, "head", <<>>)

MoveTail(from, to) == Cas("MoveTail", Queue, "tail", from, to, Null)

Begin(call, unused) == IF call.kind = "offer" THEN Offer(call.id) ELSE Poll

(* A node's item never changes, so the poll that wins it has no step to read it. *)
After(at, v, got, ItemOf(_)) ==
  CASE at = "ReadTail"    -> Read("ReadLast", got, "next", [item |-> v.item, tail |-> got])
    [] at = "ReadLast"    -> Read("CheckTail", Queue, "tail", v @@ [next |-> got])
    [] at = "CheckTail"   ->
         IF got # v.tail THEN Offer(v.item)
         ELSE IF v.next # Null THEN MoveTail(v.tail, v.next) \o Offer(v.item)
         ELSE Making(Cas("Link", v.tail, "next", Null, NodeFor(v.item), v), NewNode(v.item))
    [] at = "Link"        -> IF got THEN MoveTail(v.tail, NodeFor(v.item)) \o Finish(TRUE, Null) ELSE Offer(v.item)

    [] at = "ReadHead"    -> Read("SeeTail", Queue, "tail", [head |-> got])
    [] at = "SeeTail"     -> Read("ReadFirst", v.head, "next", v @@ [tail |-> got])
    [] at = "ReadFirst"   -> Read("CheckHead", Queue, "head", v @@ [next |-> got])
    [] at = "CheckHead"   ->
         IF got # v.head THEN Poll
         ELSE IF v.next = Null THEN Finish(Null, Null)
         ELSE IF v.head = v.tail THEN MoveTail(v.tail, v.next) \o Poll
         ELSE Cas("MoveHead", Queue, "head", v.head, v.next, v)
    [] at = "MoveHead"    ->
         IF got THEN Write("Free", v.head, "next", v.head, Null) \o Finish(ItemOf(v.next), Null) ELSE Poll

Typed(heap, kept, labels) ==
  /\ IsList(heap, DOMAIN heap)
  /\ kept = {Null}
  /\ labels \subseteq {"ReadTail", "ReadLast", "CheckTail", "Link", "MoveTail",
                       "ReadHead", "SeeTail", "ReadFirst", "CheckHead", "MoveHead", "Free"}
=============================================================================
