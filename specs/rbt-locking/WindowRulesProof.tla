-------------------------- MODULE WindowRulesProof --------------------------
(***************************************************************************)
(* The rules of Windows that change a tree's shape, each on its own, for   *)
(* subtrees of any black height and with any keys.  WindowAxiom checks     *)
(* whole transactions, but only up to some height.                         *)
(*                                                                         *)
(* A rule looks at a few nodes near the top of its window.  Below them are *)
(* shut parts, each of which stands for any red-black subtree of its       *)
(* colour and black height.  So a height and a few colours and keys        *)
(* describe every case.  They are the state, and no step changes it.       *)
(*                                                                         *)
(* A part is named for its place: the top is 1, and the children of place  *)
(* i are 2i and 2i + 1.  Each window is built for a rule that works on the *)
(* left child, and is mirrored for the right.                              *)
(***************************************************************************)
EXTENDS RedBlack

CONSTANTS Heights,
          KeyAt,   \* [place]: the key of the node there
          Keys     \* those that an operation may have

Places == (1..7) \cup {12, 13}   \* the ones that may be open

ASSUME Heights \subseteq Nat \ {0}
ASSUME KeyAt \in [Places -> Int]
ASSUME Keys \subseteq Int

VARIABLES height,  \* the black height from which each window is built up
          key,     \* the operation's
          red      \* [place]: whether the node there is red, if its window allows that

(* This is the whole invariant: the claims hold in any such state. *)
IsCase == height \in Heights /\ key \in Keys /\ red \in [Places -> BOOLEAN]

Spec == IsCase /\ [][UNCHANGED <<height, key, red>>]_<<height, key, red>>

-----------------------------------------------------------------------------
(* Parts.  h is the black height, which counts a leaf as 1. *)

Subtree(place, isRed, h) == Shut(place, isRed, ~isRed /\ h = 1, [height |-> h])
LeafAt(place) == Leaf(place, KeyAt[place], place)
BranchAt(place, isRed, left, right) == Branch(place, isRed, KeyAt[place], left, right)

(* Any subtree, with its top open if that is red. *)
OpenIfRed(place, isRed, h) ==
  IF isRed THEN BranchAt(place, TRUE, Subtree(2 * place, FALSE, h), Subtree(2 * place + 1, FALSE, h)) ELSE Subtree(place, FALSE, h)

(* Any subtree whose top is a black branch, open, with children of this black height. *)
BlackOver(place, h) == BranchAt(place, FALSE, OpenIfRed(2 * place, red[2 * place], h), OpenIfRed(2 * place + 1, red[2 * place + 1], h))

RECURSIVE Mirrored(_)
Mirrored(t) == IF IsEnd(t) THEN t ELSE Branch(t.name, t.red, t.key, Mirrored(t.right), Mirrored(t.left))

Op == [key |-> key, value |-> 0]

Sides == {"left", "right"}
Facing(side, t) == IF side = "left" THEN t ELSE Mirrored(t)

(* The top's other child is red only below a black top. *)
SiblingIsRed == red[3] /\ ~red[1]

(* The black height of the top, over children of this one. *)
HeightOver(h) == IF red[1] THEN h ELSE h + 1

(***************************************************************************)
(* The leaves, the shut parts and the keys of the branches between them,   *)
(* from left to right.  Whether a tree is ordered, and what it holds,      *)
(* depend on this list alone.  A rule that keeps it has also left each     *)
(* shut part as it was.                                                    *)
(***************************************************************************)
RECURSIVE InOrder(_)
InOrder(t) == IF IsEnd(t) THEN <<t>> ELSE InOrder(t.left) \o <<[key |-> t.key]>> \o InOrder(t.right)

(* What a delete leaves in place of a subtree of black height h.  It brings no red node up, and says if it has lost a level. *)
Replaces(outcome, t, h) ==
  /\ BlackHeight(outcome.tree) = IF outcome.short THEN h - 1 ELSE h
  /\ outcome.tree.red => t.red /\ ~outcome.short

-----------------------------------------------------------------------------
(* Attach: the leaf gives way to an ordered subtree of the same black height, which has the new entry. *)

Attached == Attach(LeafAt(1), Op)

AttachIsRight ==
  LET least == IF key < KeyAt[1] THEN key ELSE KeyAt[1]
      greatest == IF key < KeyAt[1] THEN KeyAt[1] ELSE key
  IN /\ BlackHeight(Attached.tree) = 1
     /\ Ordered(Attached.tree, least - 1, greatest)
     /\ Contents(Attached.tree) = {<<key, Op.value>>} \cup {entry \in Contents(LeafAt(1)) : entry[1] # key}

-----------------------------------------------------------------------------
(***************************************************************************)
(* MendRed: the child may be red with one red child, and then the top is   *)
(* black.  Below a black top the colour rule holds again afterwards.  A    *)
(* red top is left as it is: if it has a red child, it is the child of the *)
(* next MendRed.                                                           *)
(***************************************************************************)
TooRed(side) ==
  LET outer == OpenIfRed(4, red[4] /\ ~red[1], height)
      inner == OpenIfRed(5, red[5] /\ ~red[4] /\ ~red[1], height)
      child == IF red[2] THEN BranchAt(2, TRUE, outer, inner) ELSE Subtree(2, FALSE, height)
  IN Facing(side, BranchAt(1, red[1], child, OpenIfRed(3, SiblingIsRed, height)))

RedMended(side) == MendRed(TooRed(side), side, Ends(TooRed(side), Null, {}))

MendRedIsRight ==
  \A side \in Sides :
    LET outcome == RedMended(side)
    IN /\ ~Wants(outcome)
       /\ InOrder(outcome.tree) = InOrder(TooRed(side))
       /\ IF red[1] THEN outcome.tree = TooRed(side) ELSE BlackHeight(outcome.tree) = height + 1

-----------------------------------------------------------------------------
(***************************************************************************)
(* The split: an insert that has passed three black nodes with two red     *)
(* children comes to a fourth, and flips its colours.  That leaves a red   *)
(* child, which below a red top is for the next MendRed.  Nothing else is  *)
(* wrong, so the tree would be legal if its top were black.                *)
(***************************************************************************)
WithFullChild(side) ==
  LET child == BranchAt(2, FALSE, OpenIfRed(4, TRUE, height), OpenIfRed(5, TRUE, height))
  IN Facing(side, BranchAt(1, red[1], child, Subtree(3, SiblingIsRed, height + 1)))

AfterSplit(side) == InsertBelow(WithFullChild(side), Op, 3)

SplitIsRight ==
  \A side \in Sides :
    Side(WithFullChild(side), key) = side =>
      LET outcome == AfterSplit(side)
      IN /\ ~Wants(outcome)
         /\ InOrder(outcome.tree) = InOrder(WithFullChild(side))
         /\ outcome.tree.red = red[1]
         /\ BlackHeight(Black(outcome.tree)) = height + 2

-----------------------------------------------------------------------------
(* Detach: the child is a leaf, so its sibling is a leaf too, or red over two leaves.  The sibling is all that remains. *)

WithLeaf(side) ==
  Facing(side, BranchAt(1, red[1], LeafAt(2), IF SiblingIsRed THEN BranchAt(3, TRUE, LeafAt(6), LeafAt(7)) ELSE LeafAt(3)))

Detached(side) == Detach(WithLeaf(side), side)

DetachIsRight ==
  \A side \in Sides :
    LET outcome == Detached(side)
    IN /\ ~Wants(outcome)
       /\ InOrder(outcome.tree) = InOrder(WithLeaf(side)[Other(side)])
       /\ Replaces(outcome, WithLeaf(side), HeightOver(1))

-----------------------------------------------------------------------------
(* MendShort: the child is one black level short of its sibling.  It may be red, as it is when a delete has thinned it. *)

BesideAnySibling(side, child) ==
  LET sibling == IF SiblingIsRed THEN BranchAt(3, TRUE, BlackOver(6, height), Subtree(7, FALSE, height + 1)) ELSE BlackOver(3, height)
  IN Facing(side, BranchAt(1, red[1], child, sibling))

TooShort(side) == BesideAnySibling(side, Subtree(2, red[2], height))

ShortMended(side) == MendShort(TooShort(side), side, Shortened(Ends(TooShort(side), Null, {}), TRUE))

MendShortIsRight ==
  \A side \in Sides :
    LET outcome == ShortMended(side)
    IN /\ ~Wants(outcome)
       /\ InOrder(outcome.tree) = InOrder(TooShort(side))
       /\ Replaces(outcome, TooShort(side), HeightOver(height + 1))

-----------------------------------------------------------------------------
(***************************************************************************)
(* Thinning: a delete that has passed two black nodes whose children and   *)
(* grandchildren are black comes to a third, and makes it red.  That one   *)
(* is then short, and MendShort follows.                                   *)
(***************************************************************************)
WithBareChild(side) ==
  LET AllBlack(place) ==
        IF height = 1 THEN Subtree(place, FALSE, 1)
        ELSE BranchAt(place, FALSE, Subtree(2 * place, FALSE, height - 1), Subtree(2 * place + 1, FALSE, height - 1))
  IN BesideAnySibling(side, BranchAt(2, FALSE, AllBlack(4), AllBlack(5)))

Thinned(side) == DeleteBelow(WithBareChild(side), Op, 2)

ThinningIsRight ==
  \A side \in Sides :
    Side(WithBareChild(side), key) = side =>
      LET outcome == Thinned(side)
      IN /\ ~Wants(outcome)
         /\ InOrder(outcome.tree) = InOrder(WithBareChild(side))
         /\ Replaces(outcome, WithBareChild(side), HeightOver(height + 1))

-----------------------------------------------------------------------------
RulesKeepOrderAndBalance ==
  AttachIsRight /\ MendRedIsRight /\ SplitIsRight /\ DetachIsRight /\ MendShortIsRight /\ ThinningIsRight

-----------------------------------------------------------------------------
(* Witnesses: every case of every rule is reached. *)

MendsRedBy(rules)   == \A side \in Sides : RedMended(side).rules = rules
MendsShortBy(rules) == \A side \in Sides : ShortMended(side).rules = rules

AttachOverwrites == Attached.rules = {"overwrite"}
AttachGoesLeft   == Attached.rules = {"attach"} /\ Attached.tree.left.name = Null
AttachGoesRight  == Attached.rules = {"attach"} /\ Attached.tree.right.name = Null

SomeChildIsSplit   == AfterSplit(Side(WithFullChild("left"), key)).rules = {"split"}
SomeChildIsThinned == height > 1 /\ Thinned(Side(WithBareChild("left"), key)).rules = {"thin", "pass up"}

MendRedDoesNothing  == MendsRedBy({})
MendRedFlips        == MendsRedBy({"flip"})
MendRedRotates      == MendsRedBy({"rotate"})
MendRedRotatesTwice == MendsRedBy({"rotate twice"})

DetachLosesALevel      == \A side \in Sides : Detached(side).short
DetachTakesARedTop     == \A side \in Sides : WithLeaf(side).red /\ ~Detached(side).short
DetachLiftsARedSibling == \A side \in Sides : ~Detached(side).tree.leaf

MendShortPassesUp          == MendsShortBy({"pass up"})
MendShortAbsorbs           == MendsShortBy({"absorb"})
MendShortUsesTheFarNephew  == MendsShortBy({"far nephew"})
MendShortUsesTheNearNephew == MendsShortBy({"near nephew"})
MendShortRotatesAndAbsorbs == MendsShortBy({"red sibling", "absorb"})
MendShortRotatesToTheFar   == MendsShortBy({"red sibling", "far nephew"})
MendShortRotatesToTheNear  == MendsShortBy({"red sibling", "near nephew"})

(* For TLC: keys that all differ. *)
PlaceAsKey == [place \in Places |-> place]
=============================================================================
