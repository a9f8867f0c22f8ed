---------------------------- MODULE LockingClaims ---------------------------
(* The claims of section 7.3 that need no history. *)
EXTENDS LockingTree, Following

(* The tree below a link.  The proof takes each copy for a new node, and so do we each use of a leaf, whose value is its object. *)
RECURSIVE TreeAt(_, _)
TreeAt(heap, link) ==
  LET fields == heap[link.name]
  IN IF link.leaf THEN Leaf(IF fields.stamp = 0 THEN link.name ELSE -fields.stamp, fields.key, link.name)
     ELSE Branch(link.name, link.red, link.data, TreeAt(heap, fields.left), TreeAt(heap, fields.right))

Global(heap) == TreeAt(heap, heap[Sentinel].left)

(* The locals of the operation itself, beneath those of any procedure that it has called. *)
Locals(p) == LET last == stack[p][Len(stack[p])] IN IF last.does = "return" THEN <<>> ELSE last.v

(* From its injection to its last Replace. *)
Extant(p) == Busy(p) /\ "guardian" \in DOMAIN Locals(p)

AnchorLink(p) == node[Locals(p).guardian.name][AnchorSide(Locals(p).guardian, Operation(p))]
Anchor(p) == TreeAt(node, AnchorLink(p)).name

IsAdmissible(p) == AdmissibleAt(Global(node), Anchor(p), ForRules(Operation(p)))

(* What follows from a step of the Java alone. *)
Follow(p) == Followed(p, ApplyToSet)

(* Neither half can become false but by a change of shape or an injection. *)
GlobalTreeIsLegal ==
  /\ reshaped => IsRedBlack(Global(node))
  /\ \A p \in Procs : (reshaped \/ pc[p] = "ReadAnchor") /\ Extant(p) => IsAdmissible(p)

CoverageNeverChanges == [][reshaped' => Consistent(Global(node), Global(node'))]_node

InjectedOnItsAccessPath ==
  \A p \in Procs : pc[p] = "ReadAnchor" =>
    \E part \in Range(AccessPath(Global(node), Operation(p).key)) : part.name = Anchor(p)

-----------------------------------------------------------------------------
(* Locks. *)

Holds(p) ==
  IF ~Busy(p) THEN {}
  ELSE {frame.of : frame \in {frame \in Range(stack[p]) : frame.does = "write" /\ frame.at = "Unlock"}}
         \cup IF "held" \in DOMAIN Locals(p) THEN Range(Locals(p).held) ELSE {}

(* A lock is released only by its holder, and a link changes only under its node's lock. *)
LocksAreExclusive ==
  \A p \in Procs : pc[p] \in {"Unlock", "Mark", "Replace"} =>
    /\ Frame(p).of \in Holds(p) /\ node[Frame(p).of].scm \in {Locked, LockedAndMarked}
    /\ \A q \in Procs \ {p} : Frame(p).of \notin Holds(q)

(* Any node that it holds, and not only the last: a delete locks siblings too. *)
Parents(p) == Holds(p)

LocksAreTakenDownwards ==
  \A p \in Procs : pc[p] = "TestLock" /\ Holds(p) # {} =>
    \E name \in Parents(p), side \in {"left", "right"} : node[name][side] # Null /\ node[name][side].name = Frame(p).of

(* If each process keeps taking steps, all finish.  So there is no deadlock, and no endless aborting. *)
EveryOperationFinishes == <>Finished

NobodyIsStuck == Finished \/ \E p \in Procs : CanStep(p)

(* A search waits for nobody and writes nothing, and starts again only if the clock has moved. *)
SearchIsLockFree ==
  \A p \in Procs : Busy(p) /\ Operation(p).kind = "contains" =>
    /\ Frame(p).does = "read"
    /\ pc[p] = "CheckStamp" /\ After(Frame(p), Held(Frame(p))) = Return(Null) => node[Tree].clock > Frame(p).v.since

-----------------------------------------------------------------------------
(* Witnesses. *)

IsActive(name) == name = Sentinel \/ name \in NodesOf(Global(node))

SomeFastInsert == Somebody("CopyLeaf", LAMBDA f : \E p \in Procs : Extant(p) /\ AnchorLink(p).name = f.of)
SomeFastDelete == Somebody("ReadSibling", LAMBDA f : Held(f).red)
SomeHeavySeek == Reaches("ReadRoot")
SomeInjectionInMidTree ==
  \E p \in Procs : pc[p] = "ReadAnchor" /\ Frame(p).of # Sentinel /\ ~Held(Frame(p)).leaf /\ Operation(p).kind = "add"
SomePPathOfThree == Somebody("ReadAnchor", LAMBDA f : Len(f.v.held) = 3)
SomeAbortAtAMark == Somebody("TestLock", LAMBDA f : Held(f) \in {Marked, LockedAndMarked})
SomeAbortAtALink == Somebody("Validate", LAMBDA f : Held(f).name # f.v.path[Len(f.v.held)].to)
SomeWindowSlides == Somebody("Replace", LAMBDA f : "held" \in DOMAIN f.v.next)
SomeWindowHasMoved == \E p \in Procs : pc[p] = "Unlock" /\ stack[p][2].does = "read" /\ stack[p][2].at = "ReadAnchor"
SomeUpdateFailsInItsWindow == Somebody("Replace", LAMBDA f : "result" \in DOMAIN f.v.next /\ ~f.v.next.result)
SomeWindowMeetsAnother == \E p \in Procs : Extant(p) /\ pc[p] = "TestLock" /\ Blocked(Frame(p))
SomeInjectionWaits == \E p \in Procs : pc[p] = "TestLock" /\ ~Extant(p) /\ Blocked(Frame(p))
Applies(rule) ==
  \E p \in Procs : pc[p] = "Replace" /\ rule \in Transaction(TreeAt(node, AnchorLink(p)), ForRules(Operation(p))).rules
SomeSplit == Applies("split")
SomeThinning == Applies("thin")
SomeSearchIsInAPassiveNode == \E p \in Procs : pc[p] = "Descend" /\ Operation(p).kind = "contains" /\ ~IsActive(Frame(p).of)
SomeSearchMeetsAReusedLeaf ==
  \E p \in Procs : pc[p] = "CheckStamp" /\ Operation(p).kind = "contains" /\ Held(Frame(p)) > Frame(p).v.since
SomeOrderIsUndecided == \E one, other \in possible : one # other

(* There is no global lock: two updates stand ready to replace windows in different subtrees, and neither holds the root. *)
TwoUpdatesRunAtOnce ==
  \E p, q \in Procs : /\ p # q /\ pc[p] = "Replace" /\ pc[q] = "Replace"
                      /\ (Holds(p) \cup Holds(q)) \cap {Sentinel, node[Sentinel].left.name} = {}

(* One update is about to end on the access path of another, which has begun a window above it. *)
SomeUpdateOvertakes ==
  \E p, q \in Procs :
    /\ p # q /\ pc[q] = "Replace" /\ "result" \in DOMAIN Frame(q).v.next
    /\ Extant(p) /\ pc[p] = "ReadLeft"
    /\ \E part \in Range(AccessPath(TreeAt(node, AnchorLink(p)), Operation(p).key)) : part.name = Frame(q).of
=============================================================================
