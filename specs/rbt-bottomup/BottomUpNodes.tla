---------------------------- MODULE BottomUpNodes ---------------------------
(***************************************************************************)
(* The objects of the bottom-up tree: section 3.1.  Each has a string for  *)
(* its name, which says who made it.                                       *)
(*                                                                         *)
(* - A node has a key, a colour and three edges, which never change.  An   *)
(*   absent child has no edge.  Its operation is the claim on it, if any.  *)
(*   leftWas and rightWas are the old nodes at which its edges may still   *)
(*   point up.                                                             *)
(* - An edge has up and down.  The root's has no node above it, which      *)
(*   stands for the sentinel.                                              *)
(* - An operation is the thesis's status wrapper.  Only its details        *)
(*   change.                                                               *)
(*                                                                         *)
(* The algorithm reads a field that never changes with the operators here, *)
(* and any other with a step.                                              *)
(***************************************************************************)
EXTENDS Machine

CONSTANT Null

Tree     == "tree"
RootEdge == "^"

Key(n)         == node[n].key
Red(n)         == node[n].red
Above(n)       == node[n].above
Below(n, side) == node[n][side]

Other(side) == IF side = "left" THEN "right" ELSE "left"
Was(side)   == IF side = "left" THEN "leftWas" ELSE "rightWas"

Towards(n, key)       == IF key < Key(n) THEN "left" ELSE "right"
SideOf(child, parent) == IF Below(parent, "left") = Above(child) THEN "left" ELSE "right"

-----------------------------------------------------------------------------
(* Operations: sections 3.1.1-3.1.4.  A lower priority wins. *)

Priority(op)   == node[op].priority
Action(op)     == node[op].action
Rebalances(op) == node[op].rebalances

Status(status)       == [status |-> status]
Overridden(by, delta) == [status |-> "overridden", by |-> by, delta |-> delta]
Locked(swap)         == [status |-> "locked", swap |-> swap]

IsLocking(details) == details.status = "locking" \/ details.status = "lockingRebalance"

NewOperation(name, key, priority, action, rebalances) ==
  name :> [key |-> key, priority |-> priority, action |-> action, rebalances |-> rebalances,
           details |-> Status(IF rebalances THEN "lockingRebalance" ELSE "locking")]

(* The thesis's OperationInfo: an operation, and what it wants a node for. *)
Claim(op, mark) == [op |-> op, mark |-> mark]

(* How far above the operation's red node that is. *)
Rank(mark) == CASE mark = "rebalance" -> 0 [] mark = "grandparent" -> 4 [] OTHER -> 2

-----------------------------------------------------------------------------
(* A draft is a subtree that is not yet made.  Its child is Null, a draft, or an edge that it keeps from an old node. *)

Draft(key, red, left, right) == [key |-> key, red |-> red, left |-> left, right |-> right]

Kept(n, side) == IF Below(n, side) = Null THEN Null ELSE [edge |-> Below(n, side), was |-> n]

IsKept(child)  == child # Null /\ "was" \in DOMAIN child
IsDraft(child) == child # Null /\ "key" \in DOMAIN child

NameOf(draft, maker) == maker \o ToString(draft.key)

(* The objects of a draft whose root hangs from this edge, and has this claim. *)
RECURSIVE Made(_, _, _, _)
Made(draft, maker, above, claim) ==
  LET name == NameOf(draft, maker)
      Edge(child) == IF IsDraft(child) THEN "^" \o NameOf(child, maker) ELSE IF IsKept(child) THEN child.edge ELSE Null
      Old(child) == IF IsKept(child) THEN child.was ELSE Null
      Under(child) == IF ~IsDraft(child) THEN <<>>
                      ELSE (Edge(child) :> [up |-> name, down |-> NameOf(child, maker)]) @@ Made(child, maker, Edge(child), Null)
  IN (name :> [key |-> draft.key, red |-> draft.red, above |-> above, left |-> Edge(draft.left), right |-> Edge(draft.right),
               operation |-> claim, leftWas |-> Old(draft.left), rightWas |-> Old(draft.right)])
       @@ Under(draft.left) @@ Under(draft.right)

(* Those of its nodes that keep an edge. *)
RECURSIVE Keepers(_, _)
Keepers(draft, maker) ==
  IF ~IsDraft(draft) THEN <<>>
  ELSE (IF IsKept(draft.left) \/ IsKept(draft.right) THEN <<NameOf(draft, maker)>> ELSE <<>>)
         \o Keepers(draft.left, maker) \o Keepers(draft.right, maker)
=============================================================================
