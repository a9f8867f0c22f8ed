------------------------------ MODULE Bounded -------------------------------
EXTENDS Naturals
CONSTANT Limit
ASSUME Limit > 0
VARIABLE count

Fits == count <= Limit
Safe == []Fits
Reaches == <>(count = Limit)
StaysBelow == [](count < Limit)
=============================================================================
