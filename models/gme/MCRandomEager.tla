---------------------------- MODULE MCRandomEager ---------------------------
(* For simulation. *)
EXTENDS EagerLock, Bursts

RandomSpec == /\ EagerInit /\ BurstsInit
              /\ [][BurstsNext(Procs, LAMBDA p : ENABLED EagerProc(p), EagerProc)]_<<vars, added, runner, length>>
=============================================================================
