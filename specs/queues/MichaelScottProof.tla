------------------------- MODULE MichaelScottProof --------------------------
(***************************************************************************)
(* The Michael-Scott queue keeps order and loses nothing, for any number   *)
(* of processes.  QueueEffects says how that is stated.  A script has at   *)
(* most nine calls, so that the numbers that Machine gives them all        *)
(* differ: a node is named for its call, and must be new.                  *)
(*                                                                         *)
(* Each node has a place in the order in which the nodes were linked.      *)
(* Those after the head hold the sequential queue.  Only the last has no   *)
(* successor, so an offer can link nowhere else, however far the tail is   *)
(* behind.  The tail therefore matters only to progress.                   *)
(***************************************************************************)
EXTENDS QueueEffects

(* Every script of at most nine calls. *)
ShortScripts == {SubSeq(calls, 1, length) : calls \in [1..9 -> [kind : {"offer", "poll"}, key : {0}]], length \in 0..9}

ASSUME N \in Nat
ASSUME Scenarios \subseteq [kind : {"michael-scott"}, scripts : [Procs -> ShortScripts]]

(* More ghosts. *)
VARIABLES place,   \* [n]: how many nodes were linked before n
          local,   \* [p]: the head, tail and next that p has read, copied from its stack so that the invariant can name them
          latest   \* [p]: the kind of the call that p is in, or was in last

(***************************************************************************)
(* An offer takes effect when it links its node, and a poll when it moves  *)
(* the head or finds no node after its head.  In that last case the queue  *)
(* is empty and stays as it is.  The poll may still see that the head has  *)
(* moved and start again, and then only its later effect counts.           *)
(***************************************************************************)
TakesEffect(p) ==
  CASE pc[p] \in {"Link", "MoveHead"} -> Writes(Frame(p))
    [] pc[p] = "ReadFirst"            -> Held(Frame(p)) = Null
    [] OTHER                          -> FALSE

Nodes == DOMAIN node \ {Queue}
First == place[node[Queue].head]
Last == First + Length

NoLocals == [head |-> Dummy, tail |-> Dummy, next |-> Null]

(* The locals of a process whose step has left it these frames. *)
Copied(old, frames) ==
  LET v == frames[1].v
  IN IF frames = <<>> THEN NoLocals
     ELSE CASE frames[1].at = "SeeTail"                    -> [old EXCEPT !.head = v.head]
            [] frames[1].at \in {"ReadLast", "ReadFirst"}  -> [old EXCEPT !.tail = v.tail]
            [] frames[1].at \in {"CheckTail", "CheckHead"} -> [old EXCEPT !.next = v.next]
            [] frames[1].at = "MoveTail"                   -> [old EXCEPT !.next = frames[1].new]
            [] OTHER                                       -> old

ListInit == WatchedInit /\ place = (Dummy :> 0) /\ local = [p \in Procs |-> NoLocals] /\ latest = [p \in Procs |-> "poll"]

ListStep(p) ==
  /\ WatchedStep(p, TakesEffect)
  /\ place' = IF pc[p] = "Link" /\ TakesEffect(p) THEN (NodeFor(Operation(p).id) :> Last + 1) @@ place ELSE place
  /\ local' = [local EXCEPT ![p] = Copied(@, stack'[p])]
  /\ latest' = [latest EXCEPT ![p] = Operation(p).kind]

everything == <<watched, place, local, latest>>

WatchedSpec == ListInit /\ [][(\E p \in Procs : ListStep(p)) \/ (Finished /\ UNCHANGED everything)]_everything

-----------------------------------------------------------------------------
(* Types. *)

Offering == {"ReadTail", "ReadLast", "CheckTail", "Link"}
Polling  == {"ReadHead", "SeeTail", "ReadFirst", "CheckHead", "MoveHead", "Free"}

Fields(n) == IF n = Queue THEN [head : STRING, tail : STRING] ELSE [item : Int \cup {Null}, next : STRING \cup {Null}]
Results(p) == IF latest[p] = "offer" THEN {TRUE} ELSE Int \cup {Null}
NoneOrOne(values) == {<<>>} \cup [{1} -> values]

(* Every object but the queue itself is a node, and has a place. *)
StateIsTyped ==
  /\ top = "michael-scott"
  /\ DOMAIN node \subseteq STRING
  /\ \A n \in DOMAIN node : node[n] \in Fields(n)
  /\ {Queue, Dummy} \subseteq DOMAIN node
  /\ place \in [Nodes -> Int]
  /\ script \in [Procs -> NumberedCalls({"offer", "poll"})]
  /\ pc \in [Procs -> {"Call", "Done", "MoveTail"} \cup Offering \cup Polling]
  /\ kept = [p \in Procs |-> Null]
  /\ local \in [Procs -> [head : STRING, tail : STRING, next : STRING \cup {Null}]]
  /\ latest \in [Procs -> {"offer", "poll"}]

(* An offer gets TRUE, and a poll an item or Null. *)
ResultsAreTyped ==
  /\ DOMAIN result = Procs
  /\ \A p \in DOMAIN result : result[p] \in NoneOrOne(Results(p))
  /\ DOMAIN due = Procs
  /\ \A p \in DOMAIN due : due[p] \in NoneOrOne(Results(p))

(* A process runs the code of its call.  Both kinds may move the tail. *)
LabelsFitTheCalls ==
  \A p \in Procs : /\ Busy(p) => latest[p] = Operation(p).kind
                   /\ pc[p] \in Offering => latest[p] = "offer"
                   /\ pc[p] \in Polling => latest[p] = "poll"

(* A node exists before anything points to it, and is never removed. *)
PointersAreToNodes ==
  /\ node[Queue] \in [head : Nodes, tail : Nodes]
  /\ \A n \in Nodes : node[n].next \in Nodes \cup {Null}
  /\ \A p \in Procs : local[p] \in [head : Nodes, tail : Nodes, next : Nodes \cup {Null}]

(* Neither end is moved to Null: the process has tested for that, or has the node that it linked. *)
EndsMoveToNodes == \A p \in Procs : pc[p] \in {"MoveTail", "MoveHead"} => local[p].next # Null

HasLinked(p) == latest[p] = "offer" /\ due[p] # <<>>

(***************************************************************************)
(* An offer is due nothing until it links, and then only moves the tail.   *)
(* A poll that has moved the head is due its item.  One that found no      *)
(* successor is due Null, and keeps that if it has to start again.         *)
(***************************************************************************)
DuesFitTheLabels ==
  \A p \in Procs :
    CASE ~Busy(p) \/ pc[p] \in Offering             -> due[p] = <<>>
      [] pc[p] = "Free"                             -> due[p] # <<>>
      [] pc[p] = "CheckHead" /\ local[p].next = Null -> due[p] = <<Null>>
      [] OTHER                                      -> latest[p] = "poll" => due[p] \in {<<>>, <<Null>>}

Code(p) ==
  LET v == local[p]
      id == Operation(p).id
      offer == [item |-> id, tail |-> v.tail, next |-> v.next]
      start == MS!Begin(Operation(p), Null)
  IN CASE pc[p] = "ReadTail"  -> MS!Offer(id)
       [] pc[p] = "ReadLast"  -> Read("ReadLast", v.tail, "next", [item |-> id, tail |-> v.tail])
       [] pc[p] = "CheckTail" -> Read("CheckTail", Queue, "tail", offer)
       [] pc[p] = "Link"      -> Making(Cas("Link", v.tail, "next", Null, NodeFor(id), offer), NewNode(id))
       [] pc[p] = "MoveTail"  -> MS!MoveTail(v.tail, v.next) \o IF HasLinked(p) THEN Finish(TRUE, Null) ELSE start
       [] pc[p] = "ReadHead"  -> MS!Poll
       [] pc[p] = "SeeTail"   -> Read("SeeTail", Queue, "tail", [head |-> v.head])
       [] pc[p] = "ReadFirst" -> Read("ReadFirst", v.head, "next", [head |-> v.head, tail |-> v.tail])
       [] pc[p] = "CheckHead" -> Read("CheckHead", Queue, "head", v)
       [] pc[p] = "MoveHead"  -> Cas("MoveHead", Queue, "head", v.head, v.next, v)
       [] pc[p] = "Free"      -> Write("Free", v.head, "next", v.head, Null) \o Finish(due[p][1], Null)
       [] OTHER               -> <<>>

(* What a process has left to run follows from its label and its locals.  A poll that has won a node returns what it is due. *)
StacksFollowTheLabels == stack = [p \in Procs |-> Code(p)]

-----------------------------------------------------------------------------
(* An offer's node is new. *)

(* The calls of process p have numbers from 10p + 1 to 10p + 9, in rising order. *)
CallsDiffer ==
  \A p \in Procs : \A i \in DOMAIN script[p] :
    /\ script[p][i].id \in (10 * p + 1)..(10 * p + 9)
    /\ \A j \in DOMAIN script[p] : i < j => script[p][i].id < script[p][j].id

(* So only a call itself makes the node that is named for it. *)
NodesAreMadeOnce ==
  \A p \in Procs : \A i \in DOMAIN script[p] : NodeFor(script[p][i].id) \in DOMAIN node => i = 1 /\ HasLinked(p)

-----------------------------------------------------------------------------
(* The list. *)

(* A new node gets the place after the last. *)
PlacesDiffer == \A m, n \in Nodes : place[m] = place[n] => m = n

(* An offer fills the only empty link and brings another.  A freed node links to itself, and so never looks like the last. *)
OnlyTheLastIsOpen == \A n \in Nodes : place[n] <= Last /\ (node[n].next = Null <=> place[n] = Last)

(* A link is set once, and changes again only when the head has passed its node. *)
LinksFollowThePlaces == \A n \in Nodes : place[n] >= First /\ node[n].next # Null => place[node[n].next] = place[n] + 1

(* An item joins both at the end in one step, and leaves both at the front in one step. *)
NodesHoldTheItems == \A n \in Nodes : place[n] > First => node[n].item = queue.items[place[n] - First]

(* The links lead from the head through the sequential queue's items, in order, and then end. *)
ListHoldsTheItems == OnlyTheLastIsOpen /\ LinksFollowThePlaces /\ NodesHoldTheItems

(* The head only moves on.  So if a poll's head is the last node, the queue is empty.  The node that it frees has been passed. *)
HeadsAreNotAhead ==
  \A p \in Procs : /\ pc[p] \in Polling \ {"ReadHead"} => place[local[p].head] <= First
                   /\ pc[p] = "Free" => place[local[p].head] < First

(* If a poll's head is still the head, it was when the poll read its link, which has not changed since. *)
NextFollowsTheHead ==
  \A p \in Procs :
    pc[p] \in {"CheckHead", "MoveHead"} /\ local[p].next # Null /\ local[p].head = node[Queue].head => place[local[p].next] = First + 1

ListIsTheQueue ==
  /\ StateIsTyped /\ ResultsAreTyped /\ QueueIsPlain /\ CallsAreScripted /\ LabelsFitTheCalls
  /\ PointersAreToNodes /\ EndsMoveToNodes /\ DuesFitTheLabels /\ StacksFollowTheLabels
  /\ CallsDiffer /\ NodesAreMadeOnce
  /\ PlacesDiffer /\ ListHoldsTheItems /\ HeadsAreNotAhead /\ NextFollowsTheHead

-----------------------------------------------------------------------------
(* Only a call that is under way takes effect, and it does so again only if it is a poll that found the queue empty. *)
OnlyEmptyPollsAreRepeated ==
  \A p \in Procs : TakesEffect(p) => Busy(p) /\ (due[p] = <<>> \/ (Operation(p).kind = "poll" /\ due[p] = <<Null>>))

MichaelScottActsAsTheSequentialQueue ==
  /\ [][ResultsAreDue(TakesEffect)]_everything
  /\ []OnlyEmptyPollsAreRepeated
  /\ []ListHoldsTheItems

(* A witness. *)
EmptyPollStartsAgain == \E p \in Procs : pc[p] = "ReadHead" /\ due[p] = <<Null>>

(* For TLC. *)
FewScenarios == [kind : {"michael-scott"}, scripts : {<<Script(<<"offer", "poll">>), Script(<<"poll", "offer">>)>>}]
=============================================================================
