---------------------------- MODULE Transactions ----------------------------
(* Window transactions, which any process may do for any operation: sections II and III.C. *)
EXTENDS Records

(* w is a try at a transaction: the anchor's pointer and data, the window so far, and the parts that it has opened. *)
Release(w, new, next) ==                                                            \* Install
  Cas("Release", w.pointer, "data", w.data, Left(new, w.data.op, next), [op |-> w.data.op.name, from |-> w.pointer, next |-> next])

Announce(op, from, next) == Cas("Announce", op, "position", from, next, Null)

Look(w, pointer) == Read("Look", pointer, "data", [w |-> w, pointer |-> pointer])

Install(w, outcome) ==
  LET copy == Copied(outcome.tree, w.data.op.name % 100, w.data.key)
      anchor == Below(Above(copy, outcome.next), outcome.next).name
      next == IF outcome.next # Null THEN anchor
              ELSE IF outcome.leaf.key = w.data.op.key THEN outcome.leaf.value ELSE Absent
      Fields(part) == [data |-> IF part.name = next THEN OwnedBy(DataOf(part), w.data.op) ELSE DataOf(part)]
  IN Making(Release(w, DataOf(copy), next), ByName(Range(Tail(OpenParts(copy))), Fields))

(* A trivial transaction acquires the next anchor where it is, and then releases its own. *)
Slide(w, anchor) ==
  Read("ConfirmSlide", w.pointer, "data", [w |-> [pointer |-> w.pointer, data |-> w.data], to |-> anchor.name, seen |-> anchor.data])

ForRules(op) == [inserts |-> op.record # Null, key |-> op.key, value |-> op.record]

(* Explore, help and copy. *)
RECURSIVE Explore(_)
Explore(w) ==
  LET outcome == Transaction(w.window, ForRules(w.data.op))
      wanted == outcome.wanted
      anchor == Below(Above(outcome.tree, outcome.next), outcome.next).name
  IN IF Wants(outcome)
       THEN IF wanted.leaf THEN Explore([w EXCEPT !.window = Opened(@, Leaf(wanted.name, wanted.data.key, wanted.data.record))])
            ELSE Look([w EXCEPT !.open = Append(@, wanted)], wanted.data.left)
     ELSE IF outcome.rules # {} THEN Install(w, outcome)
     ELSE IF outcome.next = Null THEN Release(w, w.data, Absent)                    \* trivial transactions
     ELSE Slide(w, CHOOSE part \in Range(w.open) : part.name = anchor)

(***************************************************************************)
(* Does one transaction of the operation that owns pointer, where data has *)
(* been read.  Every process that tries sees the same window, because it   *)
(* first helps every earlier operation out of it and no later one can      *)
(* pass.  One that has been overtaken may see anything, but its swaps      *)
(* fail.                                                                   *)
(***************************************************************************)
Transact(pointer, data) ==
  Explore([pointer |-> pointer, data |-> data, window |-> Part(pointer, data), open |-> <<>>, left |-> Null])

(* A child of the part that is being opened has been read, and is free. *)
Seen(w, part) ==
  LET parent == w.open[Len(w.open)]
  IN IF w.left = Null THEN Look([w EXCEPT !.left = part], parent.data.right)
     ELSE Explore([w EXCEPT !.left = Null,
                            !.window = Opened(@, Branch(parent.name, parent.red, parent.data.key, w.left, part))])

(* Takes op one step on, or whichever operation has the root.  It is waiting while its position is the root. *)
Advance(op, pointer) == Read("ReadAnchor", pointer, "data", [op |-> op, pointer |-> pointer])

TransactionLabels ==
  {"Look", "ConfirmWindow", "ConfirmSlide", "Release", "ReadAnchor", "CheckWaiting", "Inject"}

Transacting(at, v, got) ==
  CASE at = "Look" ->
         IF got.op = Null THEN Seen(v.w, Part(v.pointer, got))
         ELSE IF got.op = v.w.data.op THEN Release(v.w, v.w.data, v.pointer)        \* another helper is half through a slide
         ELSE IF IsOwned(got) THEN Read("ConfirmWindow", v.w.pointer, "data", [w |-> v.w, pointer |-> v.pointer, data |-> got])
         ELSE Announce(got.op.name, v.pointer, got.next) \o Seen(v.w, Part(v.pointer, got))

    (* A helper that has been overtaken could otherwise help later operations without end. *)
    [] at = "ConfirmWindow" -> IF got = v.w.data THEN Transact(v.pointer, v.data) \o Look(v.w, v.pointer) ELSE Done

    (* Or take a node for an operation that has gone past it. *)
    [] at = "ConfirmSlide" ->
         IF got # v.w.data THEN Done
         ELSE Cas("Acquire", v.to, "data", v.seen, OwnedBy(v.seen, v.w.data.op), Null) \o Release(v.w, v.w.data, v.to)

    [] at = "Release" -> IF got THEN Announce(v.op, v.from, v.next) ELSE Done

    (* Below the root, another owner means that op has moved on.  That one may be half through a slide, so leave it. *)
    [] at = "ReadAnchor" ->
         IF IsOwned(got) THEN (IF v.pointer = Root \/ got.op = v.op THEN Transact(v.pointer, got) ELSE Done)
         ELSE (IF got.op = Null THEN Done ELSE Announce(got.op.name, v.pointer, got.next))
                \o IF v.pointer = Root THEN Read("CheckWaiting", v.op.name, "position", [op |-> v.op, data |-> got]) ELSE Done

    [] at = "CheckWaiting" ->
         IF got # Root THEN Done
         ELSE Cas("Inject", Root, "data", v.data, OwnedBy(v.data, v.op), [owned |-> OwnedBy(v.data, v.op)]) \* erratum fresh-pointer

    [] at = "Inject" -> IF got THEN Transact(Root, v.owned) ELSE Done
=============================================================================
