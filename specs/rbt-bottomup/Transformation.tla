--------------------------- MODULE Transformation ---------------------------
(***************************************************************************)
(* Section 3.2.4: the subtree that takes the place of a window, and how it *)
(* is put there.  A window is the sequence of an operation's red node, its *)
(* parent, grandparent and uncle, as far as it needs them.  For an insert  *)
(* the red node is Null, as it is yet to be made.                          *)
(***************************************************************************)
EXTENDS BottomUpNodes

Copy(n, red) == Draft(Key(n), red, Kept(n, "left"), Kept(n, "right"))

With(draft, side, child) == [draft EXCEPT ![side] = child]

Transformed(key, window) ==
  LET parent      == window[2]
      grandparent == window[3]
      child == IF window[1] = Null THEN Draft(key, TRUE, Null, Null) ELSE Copy(window[1], TRUE)
      inner == IF window[1] = Null THEN Towards(parent, key) ELSE SideOf(window[1], parent)
      near  == SideOf(parent, grandparent)
      far   == Other(near)
      uncle == IF Len(window) = 4 THEN Copy(window[4], FALSE) ELSE Null
      black == With(Copy(parent, FALSE), inner, child)
      red   == With(Copy(grandparent, TRUE), far, uncle)
  IN IF Len(window) = 1 THEN Copy(window[1], FALSE)                                 \* algorithm 3, line 17
     ELSE IF Len(window) = 2 THEN black                                             \* case 1
     ELSE IF Len(window) = 4 /\ Red(window[4]) THEN With(red, near, black)          \* case 2; erratum missing-uncle
     ELSE IF inner = near THEN With(black, far, With(red, near, Kept(parent, far))) \* case 3
     ELSE With(With([child EXCEPT !.red = FALSE], near, With(Copy(parent, TRUE), far, child[near])),
               far, With(red, near, child[far]))

(* Algorithm 4.  The new subtree goes into the details, so that all helpers work on one.  Erratum loser-fixes-another-root. *)
Lock(op, expected, window) ==
  LET draft == Transformed(node[op].key, window)
      maker == op \o ":"
      old   == window[IF Len(window) = 4 THEN 3 ELSE Len(window)]
      new   == NameOf(draft, maker)
      next  == IF draft.red THEN op \o "u" ELSE Null
      swap  == [old |-> old, new |-> new, keepers |-> Keepers(draft, maker), next |-> next]
  IN Making(Cas("Lock", op, "details", expected, Locked(swap), [op |-> op, swap |-> swap]),
            IF next = Null THEN Made(draft, maker, Above(old), Null)
            ELSE Made(draft, maker, Above(old), Claim(next, "rebalance")) @@ NewOperation(next, node[op].key, Priority(op), new, TRUE))

Swap(op, swap) == Cas("Swap", Above(swap.old), "down", swap.old, swap.new, [op |-> op, swap |-> swap])

(* Algorithm 23. *)
FixEdge(n, side) == IF Below(n, side) = Null THEN Done ELSE Read("ReadWas", n, Was(side), [n |-> n, side |-> side])

FixUp(n) == FixEdge(n, "left") \o FixEdge(n, "right")

AfterReadWas(v, was) ==
  IF was = Null THEN Done
  ELSE Cas("PointUp", Below(v.n, v.side), "up", was, v.n, Null) \o Write("ClearWas", v.n, Was(v.side), Null, Null)

(* Algorithm 22. *)
RECURSIVE FixAll(_)
FixAll(keepers) == IF keepers = <<>> THEN Done ELSE FixUp(Head(keepers)) \o FixAll(Tail(keepers))
=============================================================================
