--------------------------- MODULE RedBlackShapes ---------------------------
(* Red-black trees to start from.  A shape is <<>> for a leaf, or <<red, left, right>>. *)
EXTENDS RedBlack

B(left, right) == <<FALSE, left, right>>
R(left, right) == <<TRUE, left, right>>

(* Every shape with so many leaves and this black height.  Those of BlackShapes have a black root. *)
RECURSIVE BlackShapes(_, _), AnyShapes(_, _)
BlackShapes(leaves, height) ==
  IF height = 1 THEN (IF leaves = 1 THEN {<<>>} ELSE {})
  ELSE UNION {{B(left, right) : left \in AnyShapes(n, height - 1), right \in AnyShapes(leaves - n, height - 1)} :
                n \in 1..(leaves - 1)}
AnyShapes(leaves, height) ==
  IF leaves < 2 ^ (height - 1) THEN {}
  ELSE BlackShapes(leaves, height) \cup
       UNION {{R(left, right) : left \in BlackShapes(n, height), right \in BlackShapes(leaves - n, height)} :
                n \in 1..(leaves - 1)}

(* The tree of this shape has the keys 10, 20, ..., each with itself for its value, and then Infinity. *)
Planted(shape) ==
  LET RECURSIVE Leaves(_), Grow(_, _)
      Leaves(s) == IF s = <<>> THEN 1 ELSE Leaves(s[2]) + Leaves(s[3])
      last == Leaves(shape)
      Grow(s, before) ==
        IF s = <<>> THEN Leaf(Null, IF before + 1 = last THEN Infinity ELSE 10 * (before + 1), 10 * (before + 1))
        ELSE LET middle == before + Leaves(s[2]) IN Branch(Null, s[1], 10 * middle, Grow(s[2], before), Grow(s[3], middle))
  IN Renamed(Grow(shape, 0), 0, 1)

(* Every valid tree of n keys, with a root of either colour. *)
RedBlackTrees(n) == {Planted(shape) : shape \in UNION {AnyShapes(n + 1, height) : height \in 1..5}}

(* Each of those of these sizes, with each of Scripts(n): a list of operations for each process. *)
OnEveryTree(sizes, Scripts(_)) == UNION {[tree : RedBlackTrees(n), scripts : Scripts(n)] : n \in sizes}

(* All black: the tree in which a delete has most to do. *)
RECURSIVE Bare(_)
Bare(height) == IF height = 1 THEN <<>> ELSE B(Bare(height - 1), Bare(height - 1))

(* Each black node on the leftmost path has two red children: the tree in which an insert has. *)
RECURSIVE Full(_)
Full(height) == IF height = 1 THEN <<>> ELSE B(R(Full(height - 1), Bare(height - 1)), R(Bare(height - 1), Bare(height - 1)))
=============================================================================
