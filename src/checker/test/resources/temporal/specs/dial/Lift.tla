-------------------------------- MODULE Lift --------------------------------
(* Facts about ENABLED, which are true whatever stands for the variables.    *)
EXTENDS Naturals, Sequences, TLC
VARIABLES floor, goal

Is(t) == t = floor'
Set(variable, value) == variable' = value
Can(action) == ENABLED (action /\ goal' = 9 /\ floor' = 1)
Moves == floor' = 1 /\ goal' = 9
Here == SelectSeq(<<1, 9>>, LAMBDA t : t = floor)

Selects == ENABLED (Moves /\ SelectSeq(<<1, 9>>, Is) = <<1>>)
Sorts == ENABLED (Moves /\ SortSeq(<<9, 1>>, LAMBDA a, b : a = floor') = <<1, 9>>)
UnderPrime == ENABLED (Moves /\ Here' = <<1>>)
PassesVariable == ENABLED (Set(floor, 1) /\ goal' = 9) /\ ~ENABLED (Set(floor, 1) /\ floor' = 2)
PassesAction == Can(floor' = 1) /\ ~Can(floor' = 2)
Lets == LET go == floor' = 1
            again == go
        IN ENABLED (again /\ goal' = 9) /\ ~ENABLED (again /\ floor' = 2)

Rise == floor = 0 /\ Set(floor, 1) /\ goal' = 9 /\ SelectSeq(<<1>>, Is) = <<1>>
Fair == WF_<<floor, goal>>(Rise)
=============================================================================
