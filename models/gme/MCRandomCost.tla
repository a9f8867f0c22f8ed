---------------------------- MODULE MCRandomCost ----------------------------
(* For simulation. *)
EXTENDS GroupLockReferences, Bursts

Step(p) == Proc(p) /\ SwitchesStep(p) /\ ReferencesStep(p)

RandomSpec == /\ Init /\ SwitchesInit /\ references = Nobody /\ BurstsInit
              /\ [][BurstsNext(Procs, LAMBDA p : ENABLED Proc(p), Step)]_<<vars, switchGhosts, references, runner, length>>
=============================================================================
