------------------------------ MODULE MCRandom ------------------------------
(* For simulation. *)
EXTENDS MCQueues, Bursts

(* Random scripts, of Length calls each. *)
Some == {[kind |-> kind, scripts |-> TLCEval([p \in Procs |-> RandomElement(Scripts({"offer", "poll"}, Length))])] :
           kind \in Kinds, i \in 1..200}

(* A process that only spins gives way, so that a behaviour ends if all that remain are waiting. *)
Advances(p) == ~IsStuck(p)

RandomSpec == /\ Init /\ BurstsInit
              /\ [][BurstsNext(Procs, Advances, Step)]_<<vars, runner, length>>

EveryRunEnds == EndsWithin(2500) /\ (Finished \/ \E p \in Procs : Advances(p))
=============================================================================
