-------------------------------- MODULE Shelf -------------------------------
EXTENDS Sizes

Takes(count) == count <= Capacity
TakesWith(Spare(_), count) == count <= Spare(0)
=============================================================================
