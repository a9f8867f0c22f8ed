--------------------------- MODULE GroupExclusion ---------------------------
(***************************************************************************)
(* What a group mutual exclusion lock does, seen from outside.  A process  *)
(* asks a lock for a session, is let in, leaves and is done.  The only     *)
(* rule is the guard of Enter: those inside a lock at one time all asked   *)
(* for the same session.                                                   *)
(***************************************************************************)
CONSTANTS Procs, Locks, Sessions, Null

VARIABLES phase,    \* phase[p][l]: where p stands with lock l
          session   \* session[p][l]: what p asked of l, or Null

vars == <<phase, session>>

TypeOK == /\ phase \in [Procs -> [Locks -> {"idle", "entering", "inside", "leaving"}]]
          /\ session \in [Procs -> [Locks -> Sessions \cup {Null}]]

Init == /\ phase = [p \in Procs |-> [l \in Locks |-> "idle"]]
        /\ session = [p \in Procs |-> [l \in Locks |-> Null]]

Move(p, l, from, to) == phase[p][l] = from /\ phase' = [phase EXCEPT ![p][l] = to]

Request(p, l) == /\ Move(p, l, "idle", "entering")
                 /\ \E s \in Sessions : session' = [session EXCEPT ![p][l] = s]

Enter(p, l) == /\ Move(p, l, "entering", "inside")
               /\ \A q \in Procs : phase[q][l] = "inside" => session[q][l] = session[p][l]
               /\ UNCHANGED session

Leave(p, l) == Move(p, l, "inside", "leaving") /\ UNCHANGED session

Finish(p, l) == /\ Move(p, l, "leaving", "idle")
                /\ session' = [session EXCEPT ![p][l] = Null]

Next == \E p \in Procs, l \in Locks :
            Request(p, l) \/ Enter(p, l) \/ Leave(p, l) \/ Finish(p, l)

Spec == Init /\ [][Next]_vars
=============================================================================
