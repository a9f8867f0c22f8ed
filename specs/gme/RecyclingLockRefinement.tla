---------------------- MODULE RecyclingLockRefinement ----------------------
(***************************************************************************)
(* RecyclingLock repeats GroupLock's labels, because PlusCal cannot share  *)
(* them.  This module holds the two together.  It says which state of      *)
(* GroupLock a state of RecyclingLock stands for, and claims that each     *)
(* step is then a step of GroupLock or changes nothing.                    *)
(*                                                                         *)
(* The variables of RecyclingLock are not enough to say that:              *)
(*                                                                         *)
(* - GroupLock makes a node for each request and keeps it for ever.  So    *)
(*   each use of a node gets a name of its own, and a history keeps what   *)
(*   the node last held under each name.                                   *)
(* - GroupLock reads a helpee's announcement once.  RecyclingLock reads it *)
(*   twice, and helps nobody if the two differ.  If they agree, the second *)
(*   read is GroupLock's.  If they differ, the entry was Null at some      *)
(*   moment from the first to the second, and GroupLock reads it then.     *)
(*   That moment comes before the outcome is known, so a prophecy guesses  *)
(*   the outcome.  It can follow another process's step, so the read is a  *)
(*   step that we add, Miss, which changes nothing of RecyclingLock's.     *)
(*                                                                         *)
(* No behaviour of RecyclingLock is lost.  Both guesses are always made,   *)
(* only the wrong one is stopped, and a process misses once for a guess.   *)
(***************************************************************************)
EXTENDS RecyclingLock, TLC

VARIABLES
  name,     \* [n]: the node of GroupLock that n stands for, or Unnamed
  history,  \* GroupLock's heap: what each name's node holds, or last held
  guess     \* [p]: between its two reads of an announcement, "same", "differs" or then "missed"; else Null

auxiliary == <<name, history, guess>>

Unnamed == <<>>
Name(n) == IF n = Null THEN Null ELSE name[n]

-----------------------------------------------------------------------------
(* Names.  A node loses its name when it is taken from a pool, and gets the next when it is announced. *)

NameStep(p) ==
  name' = CASE pc[p] = "TakeNode" -> [name EXCEPT ![mine'[p]] = Unnamed]
            [] pc[p] = "Announce" -> [name EXCEPT ![mine[p]] = <<p, made[p]>>]
            [] OTHER              -> name

Image(r) == [owner |-> r.owner, instance |-> r.instance, session |-> r.session, state |-> r.state,
             size |-> r.size, number |-> r.number, prev |-> Name(r.prev), next |-> Name(r.next)]

(* A named node keeps its first owner, and a link keeps the name that its target had when it was written. *)
ImageAfter(n) ==
  LET old == history[name[n]]
      new == Image(node'[n])
  IN IF name[n] = Unnamed THEN new
     ELSE [new EXCEPT !.owner = old.owner,
                      !.prev = IF node'[n].prev = node[n].prev THEN old.prev ELSE @,
                      !.next = IF node'[n].next = node[n].next THEN old.next ELSE @]

(* The history copies every write to a named node, whichever label makes it, except to its owner and its condition. *)
HistoryStep ==
  LET changed == {n \in DOMAIN node : name'[n] # Unnamed /\ (name[n] = Unnamed \/ node'[n] # node[n])}
  IN history' = IF UNCHANGED <<node, name>> THEN history
                ELSE [m \in {name'[n] : n \in changed} |-> ImageAfter(CHOOSE n \in changed : name'[n] = m)] @@ history

-----------------------------------------------------------------------------
(* The prophecy. *)

GuessStep(p) ==
  CASE pc[p] = "ReadHelpee"     -> \E outcome \in {"same", "differs"} : guess' = [guess EXCEPT ![p] = outcome]
    [] pc[p] = "ValidateHelpee" -> /\ (guess[p] = "same") = (announce[number[p]] = successor[p])
                                   /\ guess' = [guess EXCEPT ![p] = Null]
    [] OTHER                    -> UNCHANGED guess

Misses(p) == guess[p] = "differs" /\ announce[number[p]] = Null

Miss(p) == Misses(p) /\ guess' = [guess EXCEPT ![p] = "missed"] /\ UNCHANGED <<vars, name, history>>

AuxiliaryInit == /\ name = [n \in DOMAIN node |-> IF n \in Locks THEN <<0, n>> ELSE Unnamed]
                 /\ history = [m \in {0} \X Locks |-> Image(node[m[2]])]
                 /\ guess = [p \in Procs |-> Null]

Step(p) == IF \E q \in Procs : Misses(q) THEN Miss(p)
           ELSE Proc(p) /\ NameStep(p) /\ HistoryStep /\ GuessStep(p)

RefinementSpec == Init /\ AuxiliaryInit /\ [][\E p \in Procs : Step(p)]_<<vars, auxiliary>>

-----------------------------------------------------------------------------
(* The mapping. *)

Preparing == {"MarkUnknown", "ReadHazard", "TestUnknown", "TestOwner", "RetestUnknown", "MarkUnsafe", "Collect",
              "TakeNode", "ResetSize", "ResetNext", "ResetPrev", "ResetState", "ResetNumber", "Announce"}

(* Where GroupLock has p, if that is entering.  Any label that is not here stands for itself. *)
OnEntry == [ProtectHead |-> "ReadHead", ValidateHead |-> "ReadHead", ReadLeader |-> "ReadHead", ReleaseLeader |-> "ReadHead",
            Anchor |-> "AwaitAdjourned", TestAnchor |-> "AwaitAdjourned",
            ReleaseSelf |-> "AwaitAdjourned", AwaitRelease |-> "AwaitAdjourned",
            ProtectHelpee |-> "ReadHelpee", ValidateHelpee |-> "ReadHelpee", ProtectSuccessor |-> "RetestHead",
            ReleaseAll |-> "Withdraw", Claim |-> "Retire"]

(* And if it is leaving.  GroupLock's exit is over before the sleepers are released. *)
OnExit == [ReadHead |-> "Leave", ProtectHead |-> "Leave", ValidateHead |-> "Leave", TestLeader |-> "Leave",
           TestAdjourned |-> "Call", ReleaseAll |-> "Call"]

Label(p) ==
  LET table == IF mine[p] = Null THEN OnExit ELSE OnEntry
  IN IF guess[p] = "missed" THEN "Link"
     ELSE IF pc[p] \in Preparing THEN "Announce"
     ELSE IF pc[p] \in DOMAIN table THEN table[pc[p]] ELSE pc[p]

HasLeft(p) == mine[p] = Null /\ pc[p] \in {"TestAdjourned", "ReleaseAll"}

Wants(p) == IF HasLeft(p) THEN [wants[p] EXCEPT ![lock[p]] = Null] ELSE wants[p]

(* A head counts as read once it has been validated. *)
Current(p) ==
  IF HasLeft(p) \/ pc[p] \in {"ProtectHead", "ValidateHead", "TestLeader", "ReadLeader", "ReleaseLeader"} THEN Null
  ELSE Name(current[p])

(* A successor that has yet to be validated may have been reused.  It has the name in the link that it came from. *)
Successor(p) ==
  IF guess[p] = "missed" THEN Name(mine[p])
  ELSE IF pc[p] \in {"ProtectHelpee", "ValidateHelpee", "ReadLeader", "ReleaseLeader"} THEN Null
  ELSE IF pc[p] \in {"ProtectSuccessor", "RetestHead"} /\ successor[p] = node[current[p]].next
    THEN history[name[current[p]]].next
  ELSE Name(successor[p])

Plain == INSTANCE GroupLock WITH
  Passages  <- Null,   \* which is Forever: GroupLock's processes may ask as often as they like
  Forever   <- Null,
  left      <- [p \in Procs |-> Null],
  node      <- history,
  head      <- [l \in Locks |-> Name(head[l])],
  announce  <- [p \in Procs |-> Name(announce[p])],
  pc        <- [p \in Procs |-> Label(p)],
  wants     <- [p \in Procs |-> Wants(p)],
  lock      <- [p \in Procs |-> IF HasLeft(p) THEN Null ELSE lock[p]],
  mine      <- [p \in Procs |-> IF pc[p] \in Preparing THEN Null ELSE Name(mine[p])],
  current   <- [p \in Procs |-> Current(p)],
  successor <- [p \in Procs |-> Successor(p)],
  retiree   <- [p \in Procs |-> Name(retiree[p])],
  number    <- [p \in Procs |-> IF guess[p] = "missed" THEN Null ELSE number[p]],
  seen      <- seen

(* This is Plain!Spec with a stuttering step tested first. *)
RefinesGroupLock == Plain!Init /\ [][UNCHANGED Plain!vars \/ Plain!Next]_<<vars, auxiliary>>

-----------------------------------------------------------------------------
(* Witnesses. *)

SomeNodeHasItsSecondName == \E l \in Locks : name[l] \notin {Unnamed, <<0, l>>}

(* Its node has been withdrawn and announced again between the two reads.  The same state is reached with the other guess. *)
SomeHelpeeComesBack == \E p \in Procs : guess[p] = "missed" /\ successor[p] # Null /\ announce[number[p]] = successor[p]

SomeHelpeeIsMissed == \E p \in Procs : guess[p] = "missed" /\ successor[p] # Null /\ announce[number[p]] \notin {Null, successor[p]}
=============================================================================
