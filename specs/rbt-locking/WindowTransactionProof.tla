----------------------- MODULE WindowTransactionProof -----------------------
(***************************************************************************)
(* A whole transaction of Windows, below an anchor of any black height and *)
(* with any keys.  WindowAxiom checks that only up to some height.         *)
(*                                                                         *)
(* The windows are not listed by hand.  The anchor starts as a shut part,  *)
(* which stands for any red-black subtree of its colour, black height and  *)
(* range of keys.  Whenever the rules want a part, the claim goes on for   *)
(* each top that such a subtree can have, with shut parts as its children. *)
(* So the cases cover every tree.  They are finitely many, since the rules *)
(* open at most 14 parts: a fifteenth would have no key.                   *)
(*                                                                         *)
(* A part is named for its place: the anchor is 1, and the children of     *)
(* place i are 2i and 2i + 1.  No step changes the state.                  *)
(***************************************************************************)
EXTENDS RedBlack

CONSTANTS Low, High,   \* the anchor covers the keys above Low and up to High
          Heights, Keys, KeyLists

ASSUME Low \in Int /\ High \in Int
ASSUME Heights \subseteq Nat \ {0}
ASSUME Keys \subseteq Int
ASSUME KeyLists \subseteq [1..14 -> Int]

VARIABLES height,  \* the anchor's black height, which counts a leaf as 1
          key,     \* the operation's
          keyOf    \* [n]: the key of the nth part to be opened

(* This is the whole invariant: the claim holds in any such state. *)
IsCase == height \in Heights /\ key \in Keys /\ keyOf \in KeyLists

Spec == IsCase /\ [][UNCHANGED <<height, key, keyOf>>]_<<height, key, keyOf>>

-----------------------------------------------------------------------------
(* Every window. *)

Within(k, low, high) == low < k /\ k <= high

(* It has so many black nodes above it, from the anchor down.  So its own black height is height - above. *)
Subtree(place, red, above, low, high) ==
  Shut(place, red, ~red /\ height = above + 1, [above |-> above, low |-> low, high |-> high])

(* How many black nodes are above the children of t. *)
Under(t, above) == IF t.red THEN above ELSE above + 1

(* This says just Claim(part).  It has the prover follow each side of a test by itself, which is far quicker than both at once. *)
EitherWay(test, part, Claim(_)) == \A truth \in BOOLEAN : truth = test => Claim(part)

(* Claim is true of each top, with the key own, that this shut part can have. *)
ForEachTop(shut, own, op, Claim(_)) ==
  LET place == shut.name
      low == shut.data.low
      high == shut.data.high
      above == Under(shut, shut.data.above)
      colours == IF shut.red THEN {FALSE} ELSE BOOLEAN
      leaf == Leaf(place, own, place)
      MayBePassed(t) == above <= 4 /\ (place = 1 \/ ~Invariant(t, op.inserts)) /\ Within(key, low, high)
  IN IF shut.leaf
       THEN IF Within(key, low, high) THEN EitherWay(key = own, leaf, LAMBDA same : EitherWay(key < own, same, Claim))
            ELSE Claim(leaf)
     ELSE \A left, right \in colours :
            LET t == Branch(place, shut.red, own, Subtree(2 * place, left, above, low, own),
                            Subtree(2 * place + 1, right, above, own, high))
            IN IF MayBePassed(t) THEN EitherWay(key <= own, t, LAMBDA same : EitherWay(t.left.leaf, same, Claim)) ELSE Claim(t)

SideOf(place) == IF place % 2 = 0 THEN "left" ELSE "right"

RECURSIVE PartAt(_, _)
PartAt(t, place) == IF place = 1 THEN t ELSE PartAt(t, place \div 2)[SideOf(place)]

(* As Opened does, without a search of the whole window. *)
RECURSIVE Put(_, _)
Put(t, part) == IF part.name = 1 THEN part ELSE Put(t, With(PartAt(t, part.name \div 2), SideOf(part.name), part))

(* The truth of each comparison that puts the keys of t in order. *)
RECURSIVE Comparisons(_, _, _)
Comparisons(t, low, high) ==
  IF ~t.open THEN {low < high}
  ELSE IF t.leaf THEN {low < t.key, t.key <= high}
  ELSE Comparisons(t.left, low, t.key) \cup Comparisons(t.right, t.key, high)

(* Claim is true of each ordered window in which the rules want no more, with the operation and its outcome. *)
ForEachWindow(inserts, Claim(_, _, _)) ==
  LET op == [inserts |-> inserts, key |-> key, value |-> 0]
      RECURSIVE From(_, _)
      From(t, n) ==
        \A outcome \in {Transaction(t, op)} :
          IF Wants(outcome)
            THEN ForEachTop(PartAt(t, outcome.wanted.name), keyOf[n], op,
                            LAMBDA top : \A grown \in {Put(t, top)} : From(grown, n + 1))
          ELSE FALSE \notin Comparisons(t, Low, High) => Claim(t, op, outcome)
  IN \A red \in BOOLEAN :
       LET anchor == Subtree(1, red, 0, Low, High)
       (* The one leaf of an empty tree is never deleted. *)
       IN Within(key, Low, High) /\ (inserts \/ ~anchor.leaf) => From(anchor, 1)

-----------------------------------------------------------------------------
(* What a transaction must make of the window t. *)

(***************************************************************************)
(* No red node has a red child, each path has height black nodes if it     *)
(* starts from above, and each leaf is where a search would look for it.   *)
(* A shut part has the black nodes above it, and the range of keys, that   *)
(* it was made with.  So nothing inside it changes its coverage set.       *)
(***************************************************************************)
RECURSIVE Fits(_, _, _, _)
Fits(t, above, low, high) ==
  IF ~t.open THEN t.data = [above |-> above, low |-> low, high |-> high]
  ELSE IF t.leaf THEN ~t.red /\ height = above + 1 /\ Within(t.key, low, high)
  ELSE /\ ~(t.red /\ HasRedChild(t))
       /\ Fits(t.left, Under(t, above), low, t.key)
       /\ Fits(t.right, Under(t, above), t.key, high)

(***************************************************************************)
(* An admissible anchor keeps its black height, and turns red only if it   *)
(* is a leaf, whose guardian is black.  So it still fits its guardian.     *)
(* Any other anchor is the root, and the window shows that it is not       *)
(* admissible.  An insert adds a black level to it, and a delete takes one.*)
(***************************************************************************)
IsBalanced(t, op, new) ==
  IF t.leaf \/ Invariant(t, op.inserts) THEN Fits(new, 0, Low, High) /\ (new.red => t.red \/ t.leaf)
  ELSE /\ t.open /\ (op.inserts \/ \A child \in Children(t) : child.open \/ child.leaf)
       /\ Fits(new, IF op.inserts THEN -1 ELSE 1, Low, High)

RECURSIVE ShutParts(_)
ShutParts(t) == IF ~t.open THEN <<t>> ELSE IF t.leaf THEN <<>> ELSE ShutParts(t.left) \o ShutParts(t.right)

RECURSIVE ReachesALeaf(_)
ReachesALeaf(t) == t.open /\ (t.leaf \/ ReachesALeaf(Below(t, key)))

(* Below t, the access path has an admissible branch with the key next. *)
RECURSIVE ReachesAnAnchor(_, _, _)
ReachesAnAnchor(t, op, next) ==
  LET child == Below(t, key)
  IN /\ ~IsEnd(t) /\ ~IsEnd(child)
     /\ (Invariant(child, op.inserts) /\ child.key = next) \/ ReachesAnAnchor(child, op, next)

(* The operation has had its effect, and its key is in no shut part.  Or it has had none, and is admissible further down. *)
Progresses(t, op, outcome) ==
  IF outcome.next = Null
    THEN /\ ReachesALeaf(t)
         /\ Contents(outcome.tree) = {entry \in Contents(t) : entry[1] # key} \cup IF op.inserts THEN {<<key, op.value>>} ELSE {}
    ELSE Contents(outcome.tree) = Contents(t) /\ ReachesAnAnchor(outcome.tree, op, outcome.next)

IsLegal(t, op, outcome) ==
  /\ ShutParts(outcome.tree) = ShutParts(t)
  /\ IsBalanced(t, op, outcome.tree)
  /\ Progresses(t, op, outcome)

InsertsAreLegal == ForEachWindow(TRUE, IsLegal)
DeletesAreLegal == ForEachWindow(FALSE, IsLegal)

-----------------------------------------------------------------------------
(* Witnesses. *)

SomeWindowUses(inserts, rules) == ~ForEachWindow(inserts, LAMBDA t, op, outcome : ~(rules \subseteq outcome.rules))

InsertOverwrites            == SomeWindowUses(TRUE, {"overwrite"})
InsertRotates               == SomeWindowUses(TRUE, {"attach", "rotate"})
InsertSplitsAndRotatesTwice == SomeWindowUses(TRUE, {"split", "flip", "rotate twice"})
InsertRecoloursTheRoot      == SomeWindowUses(TRUE, {"recolour root"})

DeleteDetaches         == SomeWindowUses(FALSE, {"detach"})
DeleteThinsToTheFar    == SomeWindowUses(FALSE, {"thin", "pass up", "far nephew"})
DeleteThinsAndRotates  == SomeWindowUses(FALSE, {"thin", "red sibling", "near nephew"})
DeleteRecoloursTheRoot == SomeWindowUses(FALSE, {"recolour root"})

(* For TLC.  A list is in order only in some windows.  With the key 2, these lead to the deepest, and to that key's leaf. *)
FewKeyLists ==
  {<<90, 80, 70, 60, 50, 40, 30, 20, 10, 5, 15, 35, 55, 75>>,
   <<1, 80, 70, 60, 50, 40, 30, 20, 10, 5, 15, 35, 55, 75>>,
   <<90, 80, 70, 85, 60, 75, 50, 65, 95, 97, 0, 0, 0, 0>>,
   <<90, 80, 70, 85, 60, 75, 50, 65, 95, 93, 91, 0, 0, 0>>,
   <<90, 2, 95, 93, 97, 0, 0, 0, 0, 0, 0, 0, 0, 0>>}
=============================================================================
