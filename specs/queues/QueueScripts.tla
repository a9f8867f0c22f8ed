---------------------------- MODULE QueueScripts ----------------------------
(* The scripts that the proofs range over. *)
EXTENDS Queues

(* Scripts of any length with calls of these kinds, as a scenario gives them, and once Machine has numbered them. *)
Calls(kinds)         == Seq([kind : kinds, key : {0}])
NumberedCalls(kinds) == Seq([kind : kinds, key : {0}, id : Int])

(* A process is done as soon as its script is empty, so any other has a call to be in or to start. *)
CallsAreScripted == \A p \in Procs : pc[p] # "Done" => script[p] # <<>>

(* The script with these kinds of call, for the few scenarios in which TLC checks a proof's invariant. *)
Script(kinds) == [i \in DOMAIN kinds |-> [kind |-> kinds[i], key |-> 0]]
=============================================================================
