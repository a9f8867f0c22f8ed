--------------------------- MODULE WaitFreeClaims ---------------------------
(* The safety claims of sections III and V, with ghost variables that restrict no step. *)
EXTENDS WaitFreeTree, Following

VARIABLES trail,    \* for each operation that has done a transaction, the positions that it has had
          entered   \* the operations that have taken the root, in order

ghosts == <<trail, entered>>

Twice == -1

(* A transaction is done at the swap that releases its anchor. *)
TrailAfter(frame) ==
  LET op == frame.v.op
      past == IF op \in DOMAIN trail THEN trail[op] ELSE <<Root>>
  IN (op :> Append(past, IF past[Len(past)] = frame.of THEN frame.v.next ELSE Twice)) @@ trail

ClaimsInit == trail = <<>> /\ entered = <<>>

ClaimsStep(p) ==
  /\ Step(p)
  /\ trail' = IF reshaped' /\ pc[p] = "Release" THEN TrailAfter(Frame(p)) ELSE trail
  /\ entered' = IF reshaped' /\ pc[p] = "Inject" THEN Append(entered, Frame(p).new.op.name) ELSE entered

(* What follows from a step of the Java alone. *)
Follow(p) == Followed(p, ApplyToMap)

ClaimsSpec ==
  Init /\ ClaimsInit /\ [][(\E p \in Procs : ClaimsStep(p)) \/ (Finished /\ UNCHANGED <<vars, ghosts>>)]_<<vars, ghosts>>

-----------------------------------------------------------------------------
RECURSIVE TreeAt(_, _)
TreeAt(heap, pointer) ==
  LET data == heap[pointer].data
  IN IF data.left = Null THEN Leaf(pointer, data.key, data.record)
     ELSE Branch(pointer, data.red, data.key, TreeAt(heap, data.left), TreeAt(heap, data.right))

Global(heap) == TreeAt(heap, Root)
Owned == {pointer \in NodesOf(Global(node)) : IsOwned(node[pointer].data)}

TreeIsAlwaysValid == reshaped => IsRedBlack(Global(node))

OwnersAreAdmissible ==
  reshaped => \A pointer \in Owned : AdmissibleAt(Global(node), pointer, ForRules(node[pointer].data.op))

OnlyActiveNodesChange ==
  [][reshaped' => /\ Consistent(Global(node), Global(node'))
                  /\ \A n \in DOMAIN node : node'[n] # node[n] => n \in NodesOf(Global(node))]_node

Trail(op) == IF op \in DOMAIN trail THEN trail[op] ELSE <<Root>>

(***************************************************************************)
(* Each transaction of an operation is done where the last one left it, so *)
(* none is done twice or after the last.  Its position only follows, so it *)
(* returns only when all are done.                                         *)
(***************************************************************************)
EachTransactionIsAppliedOnce ==
  /\ reshaped => \A op \in DOMAIN trail : Twice \notin Range(trail[op])
  /\ \A p \in Procs : pc[p] = "ReadPosition" =>
       /\ Held(Frame(p)) \in Range(Trail(Frame(p).of))
       /\ ~IsPointer(Held(Frame(p))) => \A pointer \in Owned : node[pointer].data.op.name # Frame(p).of
  /\ Finished => Owned = {}

Place(op) == CHOOSE i \in DOMAIN entered : entered[i] = op

(* A process that is exploring one operation's window helps only those that entered before that one. *)
HelpsOnlyEarlierOperations ==
  \A p \in Procs : pc[p] = "Look" =>
    LET Helped(i) == stack[p][i].v.w.data.op.name
    IN \A i \in 2..Len(stack[p]) : stack[p][i].does = "read" /\ stack[p][i].at = "Look" => Place(Helped(1)) < Place(Helped(i))

(* It reads the tree and one record, and writes only to announce and to end its own search. *)
SearchNeverHelps ==
  \A p \in Procs : Busy(p) /\ Operation(p).kind = "contains" =>
    LET frame == Frame(p)
    IN \/ frame.of \in {Slot(p), SearchName(Operation(p).id)}
       \/ frame.does = "read" /\ frame.field \in {"data", "gate"}

RECURSIVE Unnamed(_)
Unnamed(t) == IF t.leaf THEN [t EXCEPT !.name = 0] ELSE [t EXCEPT !.name = 0, !.left = Unnamed(@), !.right = Unnamed(@)]

TrivialTransactionsCopyNothing ==
  [][reshaped' /\ DOMAIN node' # DOMAIN node => Unnamed(Global(node')) # Unnamed(Global(node))]_node

(* Section V.A: a swap that fails has been made by another process. *)
FailedSwapMeansProgress ==
  \A p \in Procs : pc[p] = "Release" /\ ~Writes(Frame(p)) =>
    LET past == Trail(Frame(p).v.op) IN Frame(p).of \in Range(SubSeq(past, 1, Len(past) - 1))

(* Section V.B says that it is, and so that a search takes effect there. *)
FoundLeafIsActive ==
  \A p \in Procs : pc[p] = "Traverse" /\ Held(Frame(p)).key = Frame(p).v.search.key /\ Held(Frame(p)).left = Null =>
    Frame(p).of \in NodesOf(Global(node))

-----------------------------------------------------------------------------
(* Witnesses. *)

IsOwn(p, name) == name % 100 = Operation(p).id
Helps(label, Name(_)) == \E p \in Procs : pc[p] = label /\ Writes(Frame(p)) /\ ~IsOwn(p, Name(Frame(p)))

SomeSlide == Somebody("Acquire", Writes)
SomeInstall == Somebody("Release", LAMBDA f : Writes(f) /\ f.makes # <<>>)
Applies(rule) ==
  Somebody("Release", LAMBDA f : Writes(f) /\ rule \in Transaction(TreeAt(node, f.of), ForRules(f.old.op)).rules)
SomeSplit == Applies("split")
SomeThinning == Applies("thin")
SomeSwapFails == Somebody("Release", LAMBDA f : ~Writes(f))
SomeHelperInstalls == Helps("Release", LAMBDA f : f.v.op)
SomeHelperInjects == Helps("Inject", LAMBDA f : f.new.op.name)
SomeHelperEndsASearch == Helps("EndSearch", LAMBDA f : f.of)
SomeHelperPassesARequest == Helps("PassGate", LAMBDA f : f.new.request.name)
SomeHelperEndsASlide == Somebody("Look", LAMBDA f : Held(f).op = f.v.w.data.op /\ node[f.v.w.pointer].data = f.v.w.data)
SomeWindowMeetsAnother == Somebody("ConfirmWindow", LAMBDA f : Held(f) = f.v.w.data)
SomeHelperIsOvertaken == Somebody("ConfirmSlide", LAMBDA f : Held(f) # f.v.w.data)
SomeSearchPassesAnOwner ==
  \E p \in Procs : pc[p] = "Traverse" /\ Operation(p).kind = "contains" /\ IsOwned(Held(Frame(p)))
SomeSearchIsInAPassiveNode == Somebody("Traverse", LAMBDA f : f.of \notin NodesOf(Global(node)))
SomeUpdateFindsItsRecordSealed == Somebody("CheckPassed", LAMBDA f : Held(f) = Null /\ IsSealed(f.v.gate))
SomeUpdateFollowsTheRemoval ==
  Somebody("PassGate", LAMBDA f : /\ Writes(f) /\ f.new.request.value # Null
                                  /\ \A entry \in Contents(Global(node)) : entry[2] # f.of)
SomeOrderIsUndecided == \E one, other \in possible : one # other

(* There is no global lock: two processes stand ready to install windows in different subtrees. *)
TwoUpdatesRunAtOnce ==
  \E p, q \in Procs :
    /\ \A r \in {p, q} : pc[r] = "Release" /\ Writes(Frame(r)) /\ Frame(r).makes # <<>>
    /\ Frame(p).of \notin NodesOf(TreeAt(node, Frame(q).of)) /\ Frame(q).of \notin NodesOf(TreeAt(node, Frame(p).of))

(* An operation that has left the root, and is still in the tree, is met or outrun by one that entered later. *)
IsUnderWay(op) == op \in DOMAIN trail /\ IsPointer(trail[op][Len(trail[op])])
SomeWindowMeetsALongOperation == Somebody("ConfirmWindow", LAMBDA f : Held(f) = f.v.w.data /\ IsUnderWay(f.v.data.op.name))
SomeLaterUpdateEndsFirst ==
  \E first \in DOMAIN trail : /\ IsUnderWay(first) /\ node[Root].data.op.name # first
                              /\ node[Root].data.op.name \in DOMAIN trail /\ ~IsUnderWay(node[Root].data.op.name)
=============================================================================
