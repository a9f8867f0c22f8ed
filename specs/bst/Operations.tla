----------------------------- MODULE Operations -----------------------------
(* Contains, Remove and Add: lines 45-90 and 331-363. *)
EXTENDS Search, Removal, Machine

TryRemove(above, pre, del) == Read("CheckMarked", del, "right", [above |-> above, pre |-> pre, del |-> del])   \* 64

(* 83; erratum parent-for-order-node *)
Relocate(pre, del) == Locate(pre, Key(del) - 1) \o Then("RemoveRelocated", [del |-> del])

TryAdd(start, key) == Locate(start, key) \o Then("AddLocated", [key |-> key])       \* 338

(* Swaps a thread for a link to a new leaf.  The algorithm mentions a variable only here, to name the leaf.  346, 347 *)
Attach(label, parent, side, thread, key, v) ==
  LET leaf == Unused(node, key)
  IN Making(Swap(label, parent, side, thread, Link(leaf, "Ut"), v), leaf :> Leaf(leaf, parent, thread.to))

(* Returns the node that took the place of del, or its last parent if that is avoid.  197, 205, 217, 354-358 *)
Vicinity(del, avoid) == Read("ReadHeir", del, "left", [del |-> del, avoid |-> avoid])

(* A process keeps nothing from one operation to the next, so each finishes with Null. *)
Begin(operation, nothing) ==
  LET v == [key |-> operation.key]
  IN CASE operation.kind = "contains" -> Locate(Root, v.key) \o Then("ContainsLocated", v)     \* 47
       [] operation.kind = "remove"   -> Locate(Root, v.key - 1) \o Then("RemoveLocated", v)   \* 53
       [] operation.kind = "add"      -> TryAdd(Root, v.key)

OperatingLabels ==
  {"ContainsLocated", "RemoveLocated", "CheckMarked", "ReadOrderLink", "FlagOrderLink", "RemoveResumed",
   "RemoveRelocated", "AddLocated", "AttachLeaf", "AddResumed", "ReadHeir", "ReadLastParent"}

Operating(at, v, got) ==
  CASE at = "ContainsLocated" -> Finish(Key(got.cur) = v.key, Null)                 \* 48

    [] at = "RemoveLocated" ->                                                      \* 54-61; erratum remove-rereads
         IF Key(got.thread.to) = v.key THEN TryRemove(got.above, got.cur, got.thread.to)
         ELSE Finish(FALSE, Null)

    [] at = "CheckMarked" ->
         IF got.kind \in Marks THEN HelpMarkRight(v.del) \o Finish(FALSE, Null)     \* 65
         ELSE Read("ReadOrderLink", v.pre, OrderSide(v.pre, v.del),                 \* 67
                   [above |-> v.above, pre |-> v.pre, del |-> v.del,
                    successor |-> IF got.kind = "ThFg" THEN got.to ELSE Null])

    [] at = "ReadOrderLink" ->
         CASE got.to # v.del \/ got.kind \notin Threads -> Relocate(v.pre, v.del)
           [] got.kind = "Th" ->                                                    \* 69
                Swap("FlagOrderLink", v.pre, OrderSide(v.pre, v.del), got, Flagged(got), [pre |-> v.pre, del |-> v.del])
           [] got.kind = "ThFg" -> HelpThFlagged(v.pre, v.del) \o Finish(FALSE, Null)   \* 73
           [] got.kind \in Marks ->                                                 \* 76; erratum remove-misses-final
                HelpMarkRight(v.pre) \o Vicinity(v.pre, v.pre) \o Then("RemoveResumed", [above |-> v.above, del |-> v.del])
           [] OTHER ->                                                              \* 78; erratum remove-awaits-prelink
                (IF v.successor = Null THEN Done ELSE HelpThFlagged(v.del, v.successor))
                  \o TryRemove(v.above, v.above, v.del)

    [] at = "FlagOrderLink" ->
         IF got THEN HelpThFlagged(v.pre, v.del) \o Finish(TRUE, Null) ELSE Relocate(v.pre, v.del)

    [] at = "RemoveResumed" -> TryRemove(v.above, got, v.del)                       \* 77

    [] at = "RemoveRelocated" ->                                                    \* 84-90
         IF got.thread.to = v.del THEN TryRemove(got.above, got.cur, v.del) ELSE Finish(FALSE, Null)

    [] at = "AddLocated" ->
         LET side == Towards(got.cur, v.key)
             thread == got.thread                                                   \* 344; erratum add-rereads
         IN CASE Key(got.cur) = v.key -> Finish(FALSE, Null)                        \* 340
              [] thread.kind = "Th" ->                                              \* 347
                   Attach("AttachLeaf", got.cur, side, thread, v.key, [key |-> v.key, above |-> got.above])
              [] thread.kind \in Marks ->                                           \* 350; erratum add-misses-final
                   HelpMarkRight(got.cur) \o Vicinity(got.cur, got.cur) \o Then("AddResumed", v)
              [] thread.kind = "ThFg" ->                                            \* 352
                   HelpThFlagged(got.cur, thread.to) \o Vicinity(thread.to, got.cur) \o Then("AddResumed", v)
              [] OTHER ->                                                           \* 359; erratum add-awaits-prelink
                   Help(got.cur, side, thread) \o TryAdd(got.above, v.key)

    [] at = "AttachLeaf" -> IF got THEN Finish(TRUE, Null) ELSE TryAdd(v.above, v.key)   \* erratum restart-at-root

    [] at = "AddResumed" -> TryAdd(got, v.key)

    [] at = "ReadHeir" -> IF got.to # v.avoid THEN Return(got.to) ELSE Read("ReadLastParent", v.del, "back", <<>>)

    [] at = "ReadLastParent" -> Return(got.to)

(* The code that follows a frame whose access got this. *)
After(frame, got) ==
  LET at == frame.at
      v == frame.v
  IN CASE v = Null               -> Done
       [] at \in SearchLabels    -> Searching(at, v, got)
       [] at \in OperatingLabels -> Operating(at, v, got)
       [] at \in FlaggingLabels  -> Flagging(at, v, got)
       [] at \in PreparingLabels -> Preparing(at, v, got)
       [] OTHER                  -> Finishing(at, v, got)
=============================================================================
