------------------------------ MODULE RedBlack ------------------------------
(* What can be said of a whole tree, given in the parts of Windows.  A shut part is a subtree known by its black height. *)
EXTENDS Windows

(* The black height, or 0 if two paths differ in it or a red node has a red child. *)
RECURSIVE BlackHeight(_)
BlackHeight(t) ==
  IF t.leaf THEN 1
  ELSE IF ~t.open THEN t.data.height
  ELSE LET height == BlackHeight(t.left)
       IN IF height = 0 \/ height # BlackHeight(t.right) \/ (t.red /\ HasRedChild(t)) THEN 0
          ELSE IF t.red THEN height ELSE height + 1

RECURSIVE Ordered(_, _, _)
Ordered(t, low, high) ==
  \/ ~t.open
  \/ t.leaf /\ low < t.key /\ t.key <= high
  \/ ~t.leaf /\ low < t.key /\ t.key < high /\ Ordered(t.left, low, t.key) /\ Ordered(t.right, t.key, high)

IsRedBlack(t) == BlackHeight(t) > 0 /\ Ordered(t, 0, Infinity)

(* For each node, <<name, low, high>>: it is on the access paths of the keys above low and up to high. *)
RECURSIVE Covering(_, _, _)
Covering(t, low, high) ==
  {<<t.name, low, high>>} \cup IF IsEnd(t) THEN {} ELSE Covering(t.left, low, t.key) \cup Covering(t.right, t.key, high)

Coverage(t) == Covering(t, 0, Infinity)
NodesOf(t) == {cover[1] : cover \in Coverage(t)}

(* Two coverages agree on every node that they share. *)
Agree(one, other) == \A a \in one \ other, b \in other \ one : a[1] # b[1]

Consistent(s, t) == Agree(Coverage(s), Coverage(t))

RECURSIVE AccessPath(_, _)
AccessPath(t, key) == <<t>> \o IF IsEnd(t) THEN <<>> ELSE AccessPath(Below(t, key), key)

RECURSIVE Contents(_)
Contents(t) == IF ~t.open THEN {} ELSE IF t.leaf THEN {<<t.key, t.value>>} ELSE Contents(t.left) \cup Contents(t.right)

(* Tarjan's invariant, stated apart from the rules that test it. *)
Children(t) == IF IsEnd(t) THEN {} ELSE {t.left, t.right}

Invariant(t, inserts) ==
  IF inserts THEN ~t.red /\ \E child \in Children(t) : ~child.red
  ELSE t.red \/ \E child \in Children(t) : child.red \/ \E grandchild \in Children(child) : grandchild.red

(* The node at this depth of an access path may be an anchor.  The root always may, and so may a leaf below a black node. *)
Admissible(path, depth, inserts) ==
  \/ depth = 1
  \/ Invariant(path[depth], inserts)
  \/ inserts /\ path[depth].leaf /\ ~path[depth - 1].red

AdmissibleAt(t, name, op) ==
  LET path == AccessPath(t, op.key)
  IN \E depth \in DOMAIN path : path[depth].name = name /\ Admissible(path, depth, op.inserts)
=============================================================================
