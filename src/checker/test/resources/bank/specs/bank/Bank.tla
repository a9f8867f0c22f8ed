-------------------------------- MODULE Bank --------------------------------
(* Each teller moves 2 from account "a" to account "b", after two idle steps. *)
EXTENDS Integers

VARIABLES pc, balance, seen
vars == <<pc, balance, seen>>

Tellers == {1, 2}
Accounts == {"a", "b", "c"}

Init == pc = [t \in Tellers |-> "Greet"] /\ balance = [a |-> 3, b |-> 0, c |-> 0] /\ seen = [t \in Tellers |-> 0]

Go(t, from, to) == pc[t] = from /\ pc' = [pc EXCEPT ![t] = to]

Step(t) ==
  \/ Go(t, "Greet", "Look") /\ UNCHANGED <<balance, seen>>
  \/ Go(t, "Look", "Move") /\ seen' = [seen EXCEPT ![t] = balance.a] /\ UNCHANGED balance
  \/ /\ Go(t, "Move", "Done")
     /\ balance' = IF balance.a >= 2 THEN [balance EXCEPT !.a = @ - 2, !.b = @ + 2] ELSE balance
     /\ UNCHANGED seen

Next == (\E t \in Tellers : Step(t)) \/ ((\A t \in Tellers : pc[t] = "Done") /\ UNCHANGED vars)
Spec == Init /\ [][Next]_vars /\ WF_vars(Next)

(* No account is overdrawn. *)
Covered(account) == account # "c" => balance[account] >= 0

Sound == /\ balance.a + balance.b = 3
         /\ \A account \in Accounts : Covered(account)

Moves(Check(_)) == balance' = balance \/ \A account \in Accounts : Check(account)
NothingIsTaken == [][Moves(LAMBDA account : balance'[account] >= balance[account])]_vars

EveryLookPays == \A t \in Tellers : pc[t] = "Move" ~> balance.b >= 2 * t
NobodyIsDone == ~\E t \in Tellers : pc[t] = "Done"
NotBothAtTheTill == pc[1] # "Move" \/ pc[2] # "Move"
BothAtTheTill == ~NotBothAtTheTill
BothAreDone == \A t \in Tellers : pc[t] = "Done"
RECURSIVE Total(_, _)
Total(t, sum) == IF t = 0 THEN sum < 6 ELSE t > 0 => Total(t - 1, sum + seen[t])
LittleIsSeen == Total(2, 0)
StaysEmpty == [][balance.b = 0 => (balance.b = 0)']_vars
Empty == balance.a = 0

Rising == INSTANCE Rising WITH amount <- balance.a
Refines == Rising!Spec

(* In this one, the shortest trace that TLC finds has the tellers take turns. *)
InTurns == Init /\ [][(\E t \in Tellers : pc[t] = "Greet" /\ Step(t)) \/ \E t \in Tellers : Step(t)]_vars
=============================================================================
