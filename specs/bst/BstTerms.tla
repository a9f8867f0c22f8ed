------------------------------ MODULE BstTerms ------------------------------
(* The proofs' vocabulary.  h is a heap, and t the nodes that are in its tree. *)
EXTENDS FiniteSets, Links

Sides == {"left", "right"}

(* Where a search that nobody disturbs ends, and after how many links.  On a broken heap it gives up. *)
RECURSIVE Walk(_, _, _, _)
Walk(h, n, goal, links) ==
  LET link == h[n][Towards(n, goal)]
  IN IF Key(n) = goal \/ links > 2 * Cardinality(DOMAIN h)
        \/ (link.kind \in Threads /\ (goal < Key(n) \/ goal < Key(link.to)))
       THEN [end |-> n, links |-> links]
     ELSE Walk(h, link.to, goal, links + 1)

(* A node is in the tree if a search from the root finds it.  The sentinel Top is, and Root is left out. *)
Present(h) == {n \in DOMAIN h \ {Root} : Walk(h, Top, Key(n), 0).end = n}

KeysOf(t) == {Key(n) : n \in t \ {Top}}

OrderNode(h, n) == Walk(h, Top, Key(n) - 1, 0).end
OrderLink(h, n) == LET pre == OrderNode(h, n) IN h[pre][OrderSide(pre, n)]
OrderLinkIsFlagged(h, n) == Is(OrderLink(h, n), "ThFg", n)

Category(h, n) == LET pre == OrderNode(h, n) IN IF pre = n THEN 1 ELSE IF pre = h[n].left.to THEN 2 ELSE 3

(* Its removal cannot be far off, or is over.  Any other node must be in the tree. *)
Doomed(h, n) == h[n].right.kind \in Marks \/ h[n].left.kind = "ThFg"

(* An order-node between steps VI and IX of the node that it is to replace. *)
Shifting(h, n) ==
  LET del == h[n].right.to
  IN h[n].right.kind = "ThFg" /\ h[del].pre = n /\ h[del].left.kind = "Mk" /\ h[del].left.to # n

(* Between steps VII and VIII its left link is out of date, and no new search follows it. *)
Detached(h, t, n) == h[n].left.kind \in Tags /\ \A m \in t : ~Is(h[m].right, "Tg", n)

(* The kinds of the links that have n as a child. *)
ParentLinks(h, t, n) ==
  LET Owns(m) == LET side == Towards(m, n)
                 IN h[m][side].to = n /\ h[m][side].kind \notin Threads /\ ~(side = "left" /\ Detached(h, t, m))
  IN {h[m][Towards(m, n)].kind : m \in {m \in t : Owns(m)}}

HasParent(h, t, n) == ParentLinks(h, t, n) # {}

(* The keys at and below n are in order, and between low and high. *)
RECURSIVE Ordered(_, _, _, _)
Ordered(h, n, low, high) ==
  /\ low < Key(n) /\ Key(n) < high
  /\ h[n].left.kind \in Threads \/ Ordered(h, h[n].left.to, low, Key(n))
  /\ h[n].right.kind \in Threads \/ Ordered(h, h[n].right.to, Key(n), high)

(* The most links that a search from the root follows after it has passed n. *)
Height(h, t, n) ==
  LET Depth(m) == Walk(h, Root, Key(m), 0).links
      IsBelow(m) == Walk(h, n, Key(m), 0) = [end |-> m, links |-> Depth(m) - Depth(n)]
      lengths == {0} \cup {Depth(m) - Depth(n) : m \in {m \in t : IsBelow(m)}}
  IN CHOOSE most \in lengths : \A other \in lengths : other <= most
=============================================================================
