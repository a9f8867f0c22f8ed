-------------------------------- MODULE Links --------------------------------
(* The nodes and links of the tree (lines 1-11), and how a link is swapped. *)
EXTENDS Integers, Accesses

CONSTANT Null

(***************************************************************************)
(* Keys are even numbers below 96, so key - 1 is the paper's key - epsilon.*)
(* A node is named for its key; if 20 is removed and added again, the new  *)
(* node is 120.  The two sentinels are the paper's cRoot and pRoot.        *)
(***************************************************************************)
Key(n) == n % 100
Top  == 96
Root == 98

(* The name for a new node with this key. *)
Unused(heap, key) == CHOOSE n \in {key + 100 * i : i \in 0..9} : n \notin DOMAIN heap

(***************************************************************************)
(* The kinds of link have the paper's names.  A link to a child is Ut, and *)
(* a thread Th: a left thread leads to its own node, a right thread to the *)
(* successor.  Either may be flagged (Fg), marked (Mk) or tagged (Tg), and *)
(* a removed node's right link is final.  Backlinks are always Ut.         *)
(***************************************************************************)
Threads == {"Th", "ThFg", "ThMk", "ThTg", "ThMkFinal"}
Clean   == {"Ut", "Th"}
Flags   == {"Fg", "ThFg"}
Tags    == {"Tg", "ThTg"}
Finals  == {"MkFinal", "ThMkFinal"}
Marks   == {"Mk", "ThMk"} \cup Finals

(***************************************************************************)
(* Each write of a link makes a new object, and compare-and-swap compares  *)
(* objects.  A link's serial stands for its identity: it counts the links  *)
(* that its field held before it, and is filled in by Swap.                *)
(***************************************************************************)
Link(to, kind) == [to |-> to, kind |-> kind, serial |-> 0]
Same(one, other) == one = other

Is(link, kind, to) == link.kind = kind /\ link.to = to

Recast(link, child, thread) == Link(link.to, IF link.kind \in Threads THEN thread ELSE child)
Cleaned(link)   == Recast(link, "Ut", "Th")
Flagged(link)   == Recast(link, "Fg", "ThFg")
Marked(link)    == Recast(link, "Mk", "ThMk")
Tagged(link)    == Recast(link, "Tg", "ThTg")
Finalized(link) == Recast(link, "MkFinal", "ThMkFinal")

(* The field of parent that leads towards a node or a key. *)
Towards(parent, n) == IF Key(n) < Key(parent) THEN "left" ELSE "right"

(* The field of the order-node pre that holds the order-link of del. *)
OrderSide(pre, del) == IF pre = del THEN "left" ELSE "right"

(* 336, 346; erratum own-prelink *)
Leaf(n, parent, successor) ==
  [left |-> Link(n, "Th"), right |-> Link(successor, "Th"), back |-> Link(parent, "Ut"), pre |-> Null]

EmptyTree ==                                                                        \* 10, 11
  [n \in {Top, Root} |-> IF n = Top THEN Leaf(Top, Root, Root)
                         ELSE [left |-> Link(Top, "Ut"), right |-> Null, back |-> Null, pre |-> Null]]

-----------------------------------------------------------------------------
(* Every change to a link is made by this Cas, whose new link differs from all that the field has held. *)
Swap(label, n, field, old, new, v) == Cas(label, n, field, old, [new EXCEPT !.serial = old.serial + 1], v)

(* A Swap that fails only if another process has done its work.  No code follows its label. *)
Try(label, n, field, old, new) == Swap(label, n, field, old, new, Null)
=============================================================================
