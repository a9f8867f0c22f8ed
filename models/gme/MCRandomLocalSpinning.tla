------------------------ MODULE MCRandomLocalSpinning -----------------------
(* For simulation. *)
EXTENDS MCLocalSpinning, Bursts

Step(p) == Proc(p) /\ GhostStep(p) /\ ReferencesStep(p)

RandomSpec == /\ Init /\ GhostInit /\ references = Nobody /\ BurstsInit
              /\ [][BurstsNext(Procs, LAMBDA p : ENABLED Proc(p), Step)]_<<vars, ghosts, references, runner, length>>
=============================================================================
