----------------------------- MODULE LocksProof -----------------------------
(***************************************************************************)
(* The spin lock and the bakery lock exclude, in the queues with one lock  *)
(* and with two, for any number of processes and any scripts.              *)
(*                                                                         *)
(* The bakery's argument is Lamport's.  A process passes the others one by *)
(* one, and stays ahead of each that it has passed until it unlocks.  No   *)
(* two are ahead of each other.  Most of the rest only says that the       *)
(* queue's own accesses never touch a lock.                                *)
(***************************************************************************)
EXTENDS QueueScripts

LockKinds == Linked \ {"michael-scott"}

ASSUME N \in Nat
ASSUME Scenarios \subseteq [kind : LockKinds, scripts : [Procs -> Calls({"offer", "poll"})]]

(***************************************************************************)
(* A ghost, which the algorithm never reads.  local[p] copies these from   *)
(* the stack of p, so that the invariant can name them:                    *)
(*                                                                         *)
(* - other: the process whose number or flag it reads next;                *)
(* - number: the one that it is working out, or has taken;                 *)
(* - node: the list's node that it has in hand;                            *)
(* - item: what its poll will return.                                      *)
(***************************************************************************)
VARIABLE local

NoLocals == [other |-> 0, number |-> 1, node |-> Dummy, item |-> Null]

(* The locals of a process whose step has left it these frames. *)
Copied(old, frames) ==
  LET frame == frames[1]
      returned == frames[Len(frames)].value.result
  IN IF frames = <<>> THEN NoLocals
     ELSE CASE frame.at \in {"ReadNumber", "AwaitChoice", "AwaitTurn"} ->
                 [old EXCEPT !.other = frame.v.other, !.number = frame.v.number]
            [] frame.at = "TakeNumber"            -> [old EXCEPT !.number = frame.new]
            [] frame.at \in {"Link", "ReadFirst"} -> [old EXCEPT !.node = frame.of]
            [] frame.at = "WriteHead"             -> [old EXCEPT !.node = frame.new, !.item = returned]
            [] OTHER                              -> old

WatchedInit == Init /\ local = [p \in Procs |-> NoLocals]
WatchedStep(p) == Step(p) /\ local' = [local EXCEPT ![p] = Copied(@, stack'[p])]

watched == <<vars, local>>

WatchedSpec == WatchedInit /\ [][(\E p \in Procs : WatchedStep(p)) \/ (Finished /\ UNCHANGED watched)]_watched

-----------------------------------------------------------------------------
(* Types. *)

Spinning  == {"TestLock", "TakeLock"}
Choosing  == {"ReadNumber", "TakeNumber", "EndChoosing"}
Waiting   == {"AwaitChoice", "AwaitTurn"}
Offering  == {"ReadTail", "Link", "WriteTail"}
Polling   == {"ReadHead", "ReadFirst", "WriteHead"}
Acquiring == IF HasBakery(top) THEN {"StartChoosing"} \cup Choosing \cup Waiting ELSE Spinning

BothLocks    == {"headLock", "tailLock"}
FlagArrays   == {LB!Choosing(lock) : lock \in BothLocks}
NumberArrays == {LB!Number(lock) : lock \in BothLocks}
Nodes == DOMAIN node \ ({Queue} \cup BothLocks \cup FlagArrays \cup NumberArrays)

Fields(name) ==
  CASE name = Queue          -> [head : STRING, tail : STRING]
    [] name \in BothLocks    -> [held : BOOLEAN]
    [] name \in FlagArrays   -> [Procs -> BOOLEAN]
    [] name \in NumberArrays -> [Procs -> Nat]
    [] OTHER                 -> [item : Int \cup {Null}, next : STRING \cup {Null}]

Own(p) == LB!Keeps(p, HasBakery(top), HasTwoLocks(top))
Offers(p) == Operation(p).kind = "offer"
LockOf(p) == IF Offers(p) THEN Own(p).tailLock ELSE "headLock"
AreRivals(p, q) == p # q /\ Busy(p) /\ Busy(q) /\ LockOf(p) = LockOf(q)
IsInUse(lock) == lock = "headLock" \/ HasTwoLocks(top)

(* An object's name says which fields it has.  A new node is named by digits, so it never takes a lock's name. *)
StateIsTyped ==
  /\ top \in LockKinds
  /\ DOMAIN node \subseteq STRING
  /\ \A name \in DOMAIN node : node[name] \in Fields(name)
  /\ script \in [Procs -> NumberedCalls({"offer", "poll"})]
  /\ pc \in [Procs -> {"Call", "Done", "Unlock"} \cup Acquiring \cup Offering \cup Polling]
  /\ kept = [p \in Procs |-> Own(p)]
  /\ local \in [Procs -> [other : Nat, number : Nat \ {0}, node : STRING, item : Int \cup {Null}]]

(* No object is ever removed. *)
ObjectsExist ==
  /\ {Queue, Dummy} \subseteq DOMAIN node
  /\ \A lock \in BothLocks :
       IsInUse(lock) => IF HasBakery(top) THEN {LB!Choosing(lock), LB!Number(lock)} \subseteq DOMAIN node ELSE lock \in DOMAIN node

(* A node exists before anything points to it, so the queue's accesses stay within the list. *)
PointersAreToNodes ==
  /\ node[Queue] \in [head : Nodes, tail : Nodes]
  /\ \A n \in Nodes : node[n].next \in Nodes \cup {Null}
  /\ \A p \in Procs : local[p].node \in Nodes /\ (pc[p] = "WriteTail" => NodeFor(Operation(p).id) \in Nodes)

(* A process runs the code of its call.  A poll has no item until it moves the head. *)
LabelsFitTheCalls ==
  \A p \in Procs : /\ pc[p] \in Offering => Offers(p)
                   /\ pc[p] \in Polling => ~Offers(p)
                   /\ pc[p] \notin {"WriteHead", "Unlock"} => local[p].item = Null

(* The bakery's loops skip the process itself, and stop at N. *)
OthersAreOthers == \A p \in Procs : pc[p] \in {"ReadNumber"} \cup Waiting => local[p].other \in Procs \ {p}

Code(p) ==
  LET lock == LockOf(p)
      id == Operation(p).id
      v == [lock |-> lock, self |-> p, other |-> local[p].other, number |-> local[p].number]
      takeNumber == LB!Choose([v EXCEPT !.other = N + 1])
      enter == IF Offers(p) THEN Read("ReadTail", Queue, "tail", [item |-> id, own |-> Own(p)])
               ELSE Read("ReadHead", Queue, "head", Own(p))
      leave == LB!Release(lock, Own(p)) \o Finish(IF Offers(p) THEN TRUE ELSE local[p].item, Own(p))
      writeTail == Write("WriteTail", Queue, "tail", NodeFor(id), Null) \o leave
  IN CASE pc[p] = "TestLock"      -> LB!SpinAcquire(lock) \o enter
       [] pc[p] = "TakeLock"      -> Cas("TakeLock", lock, "held", FALSE, TRUE, [lock |-> lock]) \o enter
       [] pc[p] = "StartChoosing" -> LB!BakeryAcquire(lock, p) \o enter
       [] pc[p] = "ReadNumber"    -> Read("ReadNumber", LB!Number(lock), v.other, v) \o enter
       [] pc[p] = "TakeNumber"    -> takeNumber \o enter
       [] pc[p] = "EndChoosing"   -> Tail(takeNumber) \o enter
       [] pc[p] = "AwaitChoice"   -> Await("AwaitChoice", LB!Choosing(lock), v.other, TRUE, v) \o enter
       [] pc[p] = "AwaitTurn"     -> Read("AwaitTurn", LB!Number(lock), v.other, v) \o enter
       [] pc[p] \in {"ReadTail", "ReadHead"} -> enter
       [] pc[p] = "Link"          -> Making(Write("Link", local[p].node, "next", NodeFor(id), Null), NewNode(id)) \o writeTail
       [] pc[p] = "WriteTail"     -> writeTail
       [] pc[p] = "ReadFirst"     -> Read("ReadFirst", local[p].node, "next", Own(p))
       [] pc[p] = "WriteHead"     -> Write("WriteHead", Queue, "head", local[p].node, Null) \o leave
       [] pc[p] = "Unlock"        -> leave
       [] OTHER                   -> <<>>

(* What a process has left to run follows from its label and its locals. *)
StacksFollowTheLabels == stack = [p \in Procs |-> Code(p)]

-----------------------------------------------------------------------------
(* The spin lock. *)

(* A process sets the lock as it goes in, and only the one inside clears it. *)
SpinLockIsHeld == ~HasBakery(top) => \A p \in Procs : Inside(p) => node[LockOf(p)].held

(* So nobody else's compare-and-set succeeds meanwhile. *)
SpinLockExcludes == ~HasBakery(top) => \A p, q \in Procs : AreRivals(p, q) => ~(Inside(p) /\ Inside(q))

-----------------------------------------------------------------------------
(* The bakery lock. *)

HasNumber(p) == pc[p] \in {"EndChoosing"} \cup Waiting \/ Inside(p)

(* A process raises its flag before it reads any number, and lowers it once it has its own.  Nobody else writes it. *)
FlagsAreUp == \A p \in Procs : pc[p] \in Choosing => node[LB!Choosing(LockOf(p))][p]

(* Nobody else writes its number either, which stands until it unlocks. *)
NumbersAreShown == HasBakery(top) => \A p \in Procs : HasNumber(p) => node[LB!Number(LockOf(p))][p] = local[p].number

(* q has a later number than p, or is bound to get one: it has gone above that of p already, or has yet to read it. *)
IsAhead(p, q) ==
  CASE pc[q] = "StartChoosing" -> TRUE
    [] pc[q] = "ReadNumber"    -> local[q].other <= p \/ local[p].number < local[q].number
    [] OTHER                   -> local[p].number < local[q].number \/ (local[p].number = local[q].number /\ p < q)

(* p has seen the flag of q down.  If q is choosing now, it began after that, when the number of p was there to read. *)
LateChoosersAreBehind ==
  \A p, q \in Procs :
    AreRivals(p, q) /\ pc[p] = "AwaitTurn" /\ q = local[p].other /\ pc[q] \in {"ReadNumber", "TakeNumber"} => IsAhead(p, q)

(* p then passes q only if q has no number or a later one.  Any number that q takes afterwards is later too. *)
PassedAreBehind ==
  HasBakery(top) =>
    \A p, q \in Procs : AreRivals(p, q) /\ (Inside(p) \/ (pc[p] \in Waiting /\ q < local[p].other)) => IsAhead(p, q)

-----------------------------------------------------------------------------
Exclusion ==
  /\ StateIsTyped /\ CallsAreScripted /\ ObjectsExist /\ PointersAreToNodes /\ LabelsFitTheCalls /\ OthersAreOthers
  /\ StacksFollowTheLabels
  /\ SpinLockIsHeld /\ SpinLockExcludes
  /\ FlagsAreUp /\ NumbersAreShown /\ LateChoosersAreBehind /\ PassedAreBehind

(* For TLC. *)
FewScenarios == [kind : LockKinds, scripts : {<<Script(<<"offer", "poll">>), Script(<<"poll", "offer">>)>>}]
=============================================================================
