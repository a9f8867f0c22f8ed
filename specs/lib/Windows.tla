------------------------------- MODULE Windows ------------------------------
(***************************************************************************)
(* Tarjan's top-down updating of an external red-black tree, one window    *)
(* transaction at a time.  Our sources are section 7.1 of Gokhale,         *)
(* "Advanced Concurrency Techniques for Concurrent Data Structures"        *)
(* (2019), and section II of Ferguson and Spigle, "Concurrent Wait-Free    *)
(* Red Black Trees".  Cases (a), (b) and (c) are theirs.  The rotations    *)
(* are those of bottom-up rebalancing.                                     *)
(*                                                                         *)
(* Keys are in the leaves, which are black.  A search goes left if its key *)
(* is at most the branch's.                                                *)
(*                                                                         *)
(* A window is a tree of parts.  A part starts shut: its colour is known,  *)
(* and whether it is a leaf.  The rules open a part before they look below *)
(* it or change it, and the open parts are the window.  To open a part is  *)
(* to access shared memory, which is the caller's business.  So a rule     *)
(* that comes to a shut part stops and wants it.  The caller opens that    *)
(* one, and applies the rule again from the top.                           *)
(***************************************************************************)
EXTENDS Integers, Sequences, TLC

CONSTANT Null

(* The key of the last leaf, which is never removed. *)
Infinity == 9999

(* A part has the name of the node that it stands for, or Null if it is new.  data is the caller's own. *)
Shut(name, red, leaf, data) == [open |-> FALSE, name |-> name, red |-> red, leaf |-> leaf, data |-> data]

Leaf(name, key, value) == [open |-> TRUE, name |-> name, red |-> FALSE, leaf |-> TRUE, key |-> key, value |-> value]

Branch(name, red, key, left, right) ==
  [open |-> TRUE, name |-> name, red |-> red, leaf |-> FALSE, key |-> key, left |-> left, right |-> right]

Side(t, key) == IF key <= t.key THEN "left" ELSE "right"
Other(side) == IF side = "left" THEN "right" ELSE "left"

With(t, side, child) == [t EXCEPT ![side] = child]
Red(t)   == [t EXCEPT !.red = TRUE]
Black(t) == [t EXCEPT !.red = FALSE]
HasRedChild(t) == t.left.red \/ t.right.red

(* The child on this side comes up. *)
Rotate(t, side) == With(t[side], Other(side), With(t, side, t[side][Other(side)]))

IsEnd(t) == t.leaf \/ ~t.open

RECURSIVE Grafted(_, _, _)
Grafted(t, name, subtree) ==
  IF t.name = name THEN subtree
  ELSE IF IsEnd(t) THEN t
  ELSE [t EXCEPT !.left = Grafted(@, name, subtree), !.right = Grafted(@, name, subtree)]

(* The window, with this part in place of the shut one of the same name. *)
Opened(t, part) == Grafted(t, part.name, part)

Wants(outcome) == "wanted" \in DOMAIN outcome

(* "Open t, and go on with rest."  rest is not evaluated while t is shut. *)
Opening(t, rest) == IF t.open THEN rest ELSE [wanted |-> t]

-----------------------------------------------------------------------------
(***************************************************************************)
(* An operation may be anchored at a black branch with a black child if it *)
(* inserts.  If it deletes, the branch is red or has a red child or        *)
(* grandchild.  The outcome's sides lead down to the node that shows it,   *)
(* along the dissertation's i-path, and are Null if there is none.         *)
(***************************************************************************)
Shown(sides) == [sides |-> sides]
RedSide(t) == IF t.left.red THEN "left" ELSE "right"

InsertPath(t) ==
  Shown(IF t.red THEN Null ELSE IF ~t.left.red THEN <<"left">> ELSE IF ~t.right.red THEN <<"right">> ELSE Null)

DeletePath(t) ==
  IF t.red THEN Shown(<<>>)
  ELSE IF HasRedChild(t) THEN Shown(<<RedSide(t)>>)
  ELSE IF t.left.leaf THEN Shown(Null)
  ELSE Opening(t.left, IF HasRedChild(t.left) THEN Shown(<<"left", RedSide(t.left)>>)
                       ELSE Opening(t.right, Shown(IF HasRedChild(t.right) THEN <<"right", RedSide(t.right)>> ELSE Null)))

InvariantPath(t, inserts) == Opening(t, IF inserts THEN InsertPath(t) ELSE DeletePath(t))

IfAdmissible(t, inserts, yes, no) ==
  LET path == InvariantPath(t, inserts) IN IF Wants(path) THEN path ELSE IF path.sides # Null THEN yes ELSE no

-----------------------------------------------------------------------------
(***************************************************************************)
(* A transaction ends at a leaf, or moves on to the branch whose key is    *)
(* next.  tree replaces the part that it was given.  It is short if it has *)
(* lost a black level.  rules names each case that changed something.      *)
(***************************************************************************)
Ends(tree, leaf, rules)  == [tree |-> tree, leaf |-> leaf, next |-> Null, short |-> FALSE, rules |-> rules]
Moves(tree, next, rules) == [tree |-> tree, leaf |-> Null, next |-> next.key, short |-> FALSE, rules |-> rules]

Becomes(outcome, tree, rule) == [outcome EXCEPT !.tree = tree, !.short = FALSE, !.rules = @ \cup {rule}]
Shortened(outcome, short) == [outcome EXCEPT !.short = short]

-----------------------------------------------------------------------------
(* Insertion. *)

Attach(leaf, op) ==
  LET new == Leaf(Null, op.key, op.value)
  IN IF op.key = leaf.key THEN Ends(new, leaf, {"overwrite"})
     ELSE IF op.key < leaf.key THEN Ends(Branch(Null, TRUE, op.key, new, leaf), leaf, {"attach"})
     ELSE Ends(Branch(Null, TRUE, leaf.key, leaf, new), leaf, {"attach"})

Flipped(t) == [t EXCEPT !.red = TRUE, !.left.red = FALSE, !.right.red = FALSE]
OpeningChildren(t, rest) == Opening(t.left, Opening(t.right, rest))

(* The child on this side has been dealt with, and may be red with a red child. *)
MendRed(t, side, outcome) ==
  LET child == t[side]
      Lifted(u) == Rotate(With(Red(u), side, Black(u[side])), side)
  IN IF ~child.red \/ ~HasRedChild(child) THEN [outcome EXCEPT !.tree = t]
     ELSE IF t[Other(side)].red THEN OpeningChildren(t, Becomes(outcome, Flipped(t), "flip"))
     ELSE IF child[side].red THEN Becomes(outcome, Lifted(t), "rotate")
     ELSE Becomes(outcome, Lifted(With(t, side, Rotate(child, Other(side)))), "rotate twice")

(* The walk has passed t, and so many black nodes with two red children. *)
RECURSIVE InsertBelow(_, _, _)
InsertBelow(t, op, full) ==
  LET side == Side(t, op.key)
      child == t[side]
      Split == Moves(Flipped(child), child[Side(child, op.key)], {"split"})
      below == IF child.leaf THEN Opening(child, Attach(child, op))                 \* (a)
               ELSE IfAdmissible(child, TRUE, Moves(child, child, {}),              \* (b)
                      IF child.red THEN InsertBelow(child, op, full)
                      ELSE IF full < 3 THEN InsertBelow(child, op, full + 1)
                      ELSE OpeningChildren(child, Split))                           \* (c)
  IN IF Wants(below) THEN below ELSE MendRed(With(t, side, below.tree), side, below)

-----------------------------------------------------------------------------
(* Deletion. *)

(* The sibling and its children are opened, since they come to cover the keys of the leaf that goes. *)
Detach(t, side) ==
  LET sibling == t[Other(side)]
      outcome == Shortened(Ends(Black(sibling), t[side], {"detach"}), ~t.red /\ ~sibling.red)
  IN Opening(sibling, IF sibling.leaf THEN outcome ELSE OpeningChildren(sibling, outcome))

(* The child on this side is black, and short. *)
RECURSIVE MendShort(_, _, _)
MendShort(t, side, outcome) ==
  LET far == Other(side)
      sibling == t[far]
      Lowered(u) == [Rotate(u, far) EXCEPT !.red = t.red, !.left.red = FALSE, !.right.red = FALSE]
  IN Opening(sibling,
       IF sibling.red
         THEN LET top == Rotate(Red(t), far)
                  mended == MendShort(top[side], side, outcome)
              IN IF Wants(mended) THEN mended ELSE Becomes(mended, With(Black(top), side, mended.tree), "red sibling")
       ELSE IF sibling[far].red THEN Opening(sibling[far], Becomes(outcome, Lowered(t), "far nephew"))
       ELSE IF sibling[side].red
         THEN Opening(sibling[side], Becomes(outcome, Lowered(With(t, far, Rotate(sibling, side))), "near nephew"))
       ELSE Shortened(Becomes(outcome, With(Black(t), far, Red(sibling)), IF t.red THEN "absorb" ELSE "pass up"), ~t.red))

(* The walk has passed t, and so many black nodes whose children and grandchildren are black. *)
RECURSIVE DeleteBelow(_, _, _)
DeleteBelow(t, op, bare) ==
  LET side == Side(t, op.key)
      child == t[side]
      below == IfAdmissible(child, FALSE, Moves(child, child, {}),                  \* (b)
                 IF bare < 2 THEN DeleteBelow(child, op, bare + 1)
                 ELSE Shortened(Moves(Red(child), child, {"thin"}), TRUE))          \* (c)
  IN IF child.leaf THEN Opening(child, IF child.key = op.key THEN Detach(t, side) ELSE Ends(t, child, {})) \* (a)
     ELSE IF Wants(below) THEN below
     ELSE IF below.short THEN MendShort(With(t, side, below.tree), side, below)
     ELSE [below EXCEPT !.tree = With(t, side, @)]

-----------------------------------------------------------------------------
(* Recolouring makes any branch admissible.  It changes the black height, so it is right only at the root. *)
AtRoot(t, op) ==
  LET outcome == IF ~op.inserts THEN DeleteBelow(Red(t), op, 0)
                 ELSE IF t.red THEN InsertBelow(Black(t), op, 0)
                 ELSE OpeningChildren(t, InsertBelow(Black(Flipped(t)), op, 0))
  IN IF Wants(outcome) THEN outcome ELSE [outcome EXCEPT !.rules = @ \cup {"recolour root"}]

(* One transaction of op, which has inserts, key and value, anchored at t. *)
Transaction(t, op) ==
  IF t.leaf THEN Opening(t, IF op.inserts THEN Attach(t, op) ELSE Ends(t, t, {}))
  ELSE IfAdmissible(t, op.inserts, IF op.inserts THEN InsertBelow(t, op, 0) ELSE DeleteBelow(t, op, 0), AtRoot(t, op))

-----------------------------------------------------------------------------
(* For the caller, who installs a copy of the new window. *)

RECURSIVE OpenParts(_)
OpenParts(t) == IF ~t.open THEN <<>> ELSE IF t.leaf THEN <<t>> ELSE <<t>> \o OpenParts(t.left) \o OpenParts(t.right)

Range(list) == {list[i] : i \in DOMAIN list}

ByName(parts, Fields(_)) ==
  TLCEval([name \in {part.name : part \in parts} |-> Fields(CHOOSE part \in parts : part.name = name)])

(* Each open part is named base + its place, where the children of place i are 2i and 2i + 1. *)
RECURSIVE Renamed(_, _, _)
Renamed(t, base, place) ==
  IF ~t.open THEN t
  ELSE IF t.leaf THEN [t EXCEPT !.name = base + place]
  ELSE [t EXCEPT !.name = base + place, !.left = Renamed(@, base, 2 * place), !.right = Renamed(@, base, 2 * place + 1)]

(* The names depend on the operation and the anchor alone, so that interleavings with the same effect end in one state. *)
Copied(t, operation, anchorKey) == Renamed(t, 10000 * (1000 * operation + (anchorKey % 1000)), 1)

(* The parent of the branch with this key. *)
RECURSIVE Above(_, _)
Above(t, key) == LET child == t[Side(t, key)] IN IF child.key = key THEN t ELSE Above(child, key)

Below(t, key) == t[Side(t, key)]
=============================================================================
