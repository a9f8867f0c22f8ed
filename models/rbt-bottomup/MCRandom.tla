------------------------------ MODULE MCRandom ------------------------------
(* For simulation. *)
EXTENDS MCBottomUp, Bursts

RandomSpec == Init /\ BurstsInit /\ [][BurstsNext(Step)]_<<vars, runner, length>>
=============================================================================
