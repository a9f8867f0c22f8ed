------------------------------- MODULE Seeking ------------------------------
(* The nodes, and the traversals, which take no lock: algorithms 1-3 and 6. *)
EXTENDS Accesses, Windows

(***************************************************************************)
(* Tree has the clock and the sentinel, whose left child is the root.  A   *)
(* branch has left, right and scm, and a leaf has key and stamp.  A        *)
(* branch's colour and key never change, so a link is here a shut part     *)
(* that carries them.                                                      *)
(***************************************************************************)
Tree     == -1
Sentinel == 0

Link(t) == IF t.open THEN Shut(t.name, t.red, t.leaf, IF t.leaf THEN Null ELSE t.key) ELSE t
SentinelLink == Shut(Sentinel, FALSE, FALSE, Infinity)

Towards(link, key) == IF key <= link.data THEN "left" ELSE "right"                  \* 8

(* A c-path is a list of these.  Their first nodes are the p-path. *)
Edge(from, side, to) == [from |-> from, side |-> side, to |-> to]

RECURSIVE EdgesAlong(_, _)
EdgesAlong(t, sides) ==
  IF sides = <<>> THEN <<>> ELSE <<Edge(Link(t), sides[1], t[sides[1]].name)>> \o EdgesAlong(t[sides[1]], Tail(sides))

(* Returns this branch, open. *)
ReadChildren(link) == Read("ReadLeft", link.name, "left", [link |-> link])

(* Returns the key of the leaf, or Null if it has been reused since the clock was read.  Erratum stale-leaf. *)
Identify(leaf, since) == Read("ReadKey", leaf.name, "key", [leaf |-> leaf.name, since |-> since])

(* These return whether the key was found, and for an update the c-path at which to inject it, or Null. *)
LightSeek(op) == Read("StartLightSeek", Tree, "clock", [op |-> op])
HeavySeek(op) == Read("StartHeavySeek", Tree, "clock", [op |-> op])

Sought(found, path) == Return([found |-> found, path |-> path])
IsFutile(op, found) == op.kind = "contains" \/ found = (op.kind = "add")            \* 25-28

(***************************************************************************)
(* The light seek reads both links of a branch, left first, and discards   *)
(* the one that it does not follow.  The dissertation reads one.  The Java *)
(* can so choose between them without a jump.                              *)
(***************************************************************************)
Peek(op, link, side) ==
  IF link.name = Sentinel \/ Towards(link, op.key) = side THEN Done ELSE Read("Peek", link.name, side, Null)

Descend(op, since, grandparent, parent) ==
  Peek(op, parent, "left")
    \o Read("Descend", parent.name, Towards(parent, op.key),
            [op |-> op, since |-> since, parent |-> parent, grandparent |-> IF op.kind = "remove" THEN grandparent ELSE Null])

(* The heavy seek has come by this edge to t, of which it has read the open parts.  14-17 *)
RECURSIVE Inspect(_)
Inspect(v) ==
  IF v.t.leaf THEN Identify(v.t, v.since) \o Then("HeavyIdentified", [op |-> v.op, path |-> v.path])
  ELSE LET shown == InvariantPath(v.t, v.op.kind = "add")
           side == Side(v.t, v.op.key)
       IN IF Wants(shown) THEN ReadChildren(shown.wanted) \o Then("Inspected", v)
          ELSE Inspect([v EXCEPT !.path = IF shown.sides = Null THEN @ ELSE <<v.edge>> \o EdgesAlong(v.t, shown.sides),
                                 !.edge = Edge(Link(v.t), side, v.t[side].name),
                                 !.t = @[side]])

SeekingLabels ==
  {"ReadLeft", "ReadRight", "ReadKey", "CheckStamp", "StartLightSeek", "Descend", "LightIdentified", "ReadSibling",
   "StartHeavySeek", "ReadRoot", "Inspected", "HeavyIdentified"}

Seeking(at, v, got) ==
  CASE at = "StartLightSeek" -> Descend(v.op, got, Null, SentinelLink)              \* 1-3

    [] at = "Descend" ->
         Peek(v.op, v.parent, "right") \o
         IF ~got.leaf THEN Descend(v.op, v.since, v.parent, got)                    \* 6-8
         ELSE Identify(got, v.since)
                \o Then("LightIdentified", [op |-> v.op, leaf |-> got, parent |-> v.parent, grandparent |-> v.grandparent])

    [] at = "ReadKey" -> Read("CheckStamp", v.leaf, "stamp", [key |-> got, since |-> v.since])

    [] at = "CheckStamp" -> Return(IF got <= v.since THEN v.key ELSE Null)

    [] at = "LightIdentified" ->
         LET side == Towards(v.parent, v.op.key)
             toParent == Edge(v.grandparent, Towards(v.grandparent, v.op.key), v.parent.name)
         IN IF got = Null THEN LightSeek(v.op)
            ELSE IF IsFutile(v.op, got = v.op.key) THEN Sought(got = v.op.key, Null)
            ELSE IF v.op.kind = "add"                                               \* 29, for trees whose leaves are all black
              THEN Sought(FALSE, IF v.parent.red THEN Null ELSE <<Edge(v.parent, side, v.leaf.name)>>)
            ELSE IF v.parent.red THEN Sought(TRUE, <<toParent>>)                    \* 32
            ELSE Read("ReadSibling", v.parent.name, Other(side), [edge |-> toParent, parent |-> v.parent, side |-> Other(side)])

    [] at = "ReadSibling" -> Sought(TRUE, IF got.red THEN <<v.edge, Edge(v.parent, v.side, got.name)>> ELSE Null)

    [] at = "StartHeavySeek" -> Read("ReadRoot", Sentinel, "left", [op |-> v.op, since |-> got]) \* 12

    [] at = "ReadRoot" ->
         LET edge == Edge(SentinelLink, "left", got.name)
         IN Inspect([op |-> v.op, since |-> v.since, t |-> got, edge |-> edge, path |-> <<edge>>]) \* 13

    [] at = "ReadLeft" -> Read("ReadRight", v.link.name, "right", [link |-> v.link, left |-> got])

    [] at = "ReadRight" -> Return(Branch(v.link.name, v.link.red, v.link.data, v.left, got))

    [] at = "Inspected" -> Inspect([v EXCEPT !.t = Opened(@, got)])

    [] at = "HeavyIdentified" -> IF got = Null THEN HeavySeek(v.op) ELSE Sought(got = v.op.key, v.path)
=============================================================================
