------------------------------ MODULE Modifying -----------------------------
(* The operations, with injection and execution: algorithms 2, 4 and 7-12. *)
EXTENDS Seeking

(* The values of scm, which has a bit for the mark and one for the lock. *)
Free            == 0
Marked          == 1
Locked          == 2
LockedAndMarked == 3

(* Returns whether it got the lock, which it does not if the node is marked. *)
Lock(name) == Await("TestLock", name, "scm", Locked, [name |-> name])

(* From the top down. *)
RECURSIVE Unlock(_, _)
Unlock(held, marked) ==
  IF held = <<>> THEN Done
  ELSE Write("Unlock", held[1], "scm", IF held[1] \in marked THEN Marked ELSE Free, Null) \o Unlock(Tail(held), marked)

(* spare is the leaf that the process last took out of the tree, or Null. *)
Begin(op, spare) == LightSeek(op) \o Then("Sought", [op |-> op, spare |-> spare])   \* 10, 36

(* held is what it has locked of the c-path so far. *)
Inject(op, spare, held, path) ==                                                    \* 54-65
  Lock(path[Len(held) + 1].from.name) \o Then("Injecting", [op |-> op, spare |-> spare, held |-> held, path |-> path])

Abort(v) == Unlock(v.held, {}) \o Begin(v.op, v.spare)                              \* 20-24; erratum abort-unlocks-all

AnchorSide(guardian, op) == Towards(guardian, op.key)                               \* 76; erratum wrong-side

(* One window transaction.  It begins with the locks on its p-path. *)
Execute(op, spare, held, guardian) ==
  Read("ReadAnchor", guardian.name, AnchorSide(guardian, op),
       [op |-> op, spare |-> spare, held |-> held, guardian |-> guardian, marked |-> {}, window |-> Null, wanted |-> Null])

NewNodes(parts, locked) ==
  ByName(parts, LAMBDA part : IF part.leaf THEN [key |-> part.key, stamp |-> 0]
                              ELSE [left |-> Link(part.left), right |-> Link(part.right),
                                    scm |-> IF part.name \in locked THEN Locked ELSE Free])

(* next is what the operation has afterwards: a result, or its next p-path. *)
Replace(v, t, nodes, next) ==                                                       \* 80-83
  Making(Write("Replace", v.guardian.name, AnchorSide(v.guardian, v.op), Link(t),
               [op |-> v.op, held |-> v.held, marked |-> v.marked, guardian |-> v.guardian, next |-> next]), nodes)

(* The copies on the next p-path are made locked. *)
SlideDown(v, t, key) ==                                                             \* 99-102
  LET guardian == Above(t, key)
      anchor == Below(guardian, key)
      edges == EdgesAlong(anchor, InvariantPath(anchor, v.op.kind = "add").sides)
      held == <<guardian.name>> \o [i \in DOMAIN edges |-> edges[i].from.name]
  IN Replace(v, t, NewNodes(Range(OpenParts(t)), Range(held)), [held |-> held, guardian |-> Link(guardian), spare |-> v.spare])

(* The first new leaf is the spare one, if there is one.  The leaf at which the walk ended is the next spare. *)
Conclude(v, t, leaf) ==                                                             \* 94-96, 104-105
  LET first == SelectSeq(OpenParts(t), LAMBDA part : part.leaf)[1]
      reusing == Grafted(t, first.name, Shut(v.spare, FALSE, TRUE, Null))
      next == [result |-> ~IsFutile(v.op, leaf.key = v.op.key), spare |-> leaf.name]
  IN IF v.spare = Null THEN Replace(v, t, NewNodes(Range(OpenParts(t)), {}), next)
     ELSE Increment("Tick", Tree, "clock", [leaf |-> v.spare, key |-> first.key])
            \o Replace(v, reusing, NewNodes(Range(OpenParts(reusing)), {}), next)

ForRules(op) == [inserts |-> op.kind = "add", key |-> op.key, value |-> Null]

MarkAndCopy(v, link) ==                                                             \* 88; erratum fast-delete-unmarked
  Write("Mark", link.name, "scm", LockedAndMarked, Null)
    \o ReadChildren(link) \o Then("Copied", [v EXCEPT !.marked = @ \cup {link.name}])

(* Locks, marks and copies whatever the rules want. *)
Expand(v) ==                                                                        \* 85-93; erratum recolour-in-place
  LET outcome == Transaction(v.window, ForRules(v.op))
      link == outcome.wanted
      copy == Copied(outcome.tree, v.op.id, v.window.key)
  IN IF ~Wants(outcome)
       THEN IF outcome.next = Null THEN Conclude(v, copy, outcome.leaf) ELSE SlideDown(v, copy, outcome.next)
     ELSE IF link.leaf THEN Read("CopyLeaf", link.name, "key", [name |-> link.name]) \o Then("Copied", v)
     ELSE IF link.name \in Range(v.held) THEN MarkAndCopy(v, link)
     ELSE Lock(link.name) \o Then("Expanding", [v EXCEPT !.wanted = link])

Modifying(at, v, got) ==
  CASE at = "Sought" ->
         IF IsFutile(v.op, got.found) THEN Finish(v.op.kind = "contains" /\ got.found, v.spare) \* 11, 39, 45
         ELSE IF got.path = Null THEN HeavySeek(v.op) \o Then("Sought", v)          \* 42
         ELSE Inject(v.op, v.spare, <<>>, got.path)

    [] at = "TestLock" -> IF got = Free THEN Cas("Lock", v.name, "scm", Free, Locked, v) ELSE Return(FALSE)

    [] at = "Lock" -> IF got THEN Return(TRUE) ELSE Lock(v.name)

    [] at = "Injecting" ->
         LET edge == v.path[Len(v.held) + 1]                                        \* 60; erratum validate-before-lock
         IN IF got THEN Read("Validate", edge.from.name, edge.side, [v EXCEPT !.held = Append(@, edge.from.name)])
            ELSE Abort(v)

    [] at = "Validate" ->
         IF got.name # v.path[Len(v.held)].to THEN Abort(v)
         ELSE IF Len(v.held) < Len(v.path) THEN Inject(v.op, v.spare, v.held, v.path)
         ELSE Execute(v.op, v.spare, v.held, v.path[1].from)

    [] at = "ReadAnchor" -> Expand([v EXCEPT !.window = got])

    [] at = "Expanding" -> MarkAndCopy([v EXCEPT !.held = Append(@, v.wanted.name), !.wanted = Null], v.wanted)

    [] at = "CopyLeaf" -> Return(Leaf(v.name, got, Null))

    [] at = "Copied" -> Expand([v EXCEPT !.window = Opened(@, got)])

    [] at = "Tick" -> Write("Stamp", v.leaf, "stamp", got, Null) \o Write("Rekey", v.leaf, "key", v.key, Null)

    [] at = "Replace" ->                                                            \* 84, 52-53
         Unlock(v.held, v.marked)
           \o IF "result" \in DOMAIN v.next THEN Finish(v.next.result, v.next.spare)
              ELSE Execute(v.op, v.next.spare, v.next.held, v.next.guardian)

After(frame, got) ==
  IF frame.v = Null THEN Done
  ELSE IF frame.at \in SeekingLabels THEN Seeking(frame.at, frame.v, got)
  ELSE Modifying(frame.at, frame.v, got)
=============================================================================
