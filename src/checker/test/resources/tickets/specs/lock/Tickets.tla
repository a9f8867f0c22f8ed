------------------------------ MODULE Tickets ------------------------------
(* A lock at which each process draws a ticket, and waits until it is called. *)
EXTENDS Integers

CONSTANT N
ASSUME N \in Nat \ {0}

VARIABLES next, called, ticket, pc
vars == <<next, called, ticket, pc>>
Procs == 1..N

Init == next = 0 /\ called = 0 /\ ticket = [p \in Procs |-> 0] /\ pc = [p \in Procs |-> "Draw"]

Go(p, from, to) == pc[p] = from /\ pc' = [pc EXCEPT ![p] = to]
Draw(p)  == Go(p, "Draw", "Wait") /\ ticket' = [ticket EXCEPT ![p] = next] /\ next' = next + 1 /\ UNCHANGED called
Wait(p)  == Go(p, "Wait", "Inside") /\ ticket[p] = called /\ UNCHANGED <<next, called, ticket>>
Leave(p) == Go(p, "Inside", "Draw") /\ called' = called + 1 /\ UNCHANGED <<next, ticket>>

Spec == Init /\ [][\E p \in Procs : Draw(p) \/ Wait(p) \/ Leave(p)]_vars

Excludes == \A p, q \in Procs : pc[p] = "Inside" /\ pc[q] = "Inside" => p = q

-----------------------------------------------------------------------------
Types == /\ next \in Int /\ called \in Int
         /\ ticket \in [Procs -> Int]
         /\ pc \in [Procs -> {"Draw", "Wait", "Inside"}]

(* One who is inside has the ticket that was called. *)
InsideIsCalled == \A p \in Procs : pc[p] = "Inside" => ticket[p] = called

(* No two hold the same ticket, which is the claim for those inside. *)
TicketsDiffer == \A p, q \in Procs : pc[p] # "Draw" /\ pc[q] # "Draw" /\ ticket[p] = ticket[q] => p = q

(* So that a new ticket differs from all that are held. *)
NextIsNew == \A p \in Procs : pc[p] # "Draw" => ticket[p] < next

Invariant == Types /\ InsideIsCalled /\ TicketsDiffer /\ NextIsNew

FewTickets == next < 5
=============================================================================
