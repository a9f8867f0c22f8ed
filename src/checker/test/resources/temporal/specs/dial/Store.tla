-------------------------------- MODULE Store -------------------------------
(* The store's Size is not its shelf's.                                      *)
EXTENDS Dial, Sizes
S == INSTANCE Shelf WITH Size <- 0

Fits == S!Takes(n)
FitsWithSpare == S!TakesWith(LAMBDA k : Size + k, n)
=============================================================================
